#include "clique/premises.hh"

#include <array>
#include <utility>

namespace gss::clique {

using proof::ConstraintId;

Premises::Premises(const Model& model, proof::ProofLog& log, run::Watch& watch)
    : model_(model), log_(log), exclusions_(model.graph.vertex_count())
{
    if (!model.compact)
        stated_.emplace(model, watch);
}

bool Premises::contains(Vertex u, Vertex v) const
{
    return stated_ ? stated_->contains(u, v) : u != v && !model_.graph.has_edge(u, v);
}

ConstraintId Premises::id(Vertex u, Vertex v) const
{
    if (stated_)
        return stated_->id(u, v);
    ConstraintId& clause = derived_[std::uint64_t{std::min(u, v)} << 32 | std::max(u, v)];
    if (clause != ConstraintId::none)
        return clause;

    const bool repeats = std::exchange(last_first_, u) == u;
    const Vertex source = exclusions_[u] != ConstraintId::none || (repeats && borrowed_ != v) ? u : v;
    if (exclusions_[source] == ConstraintId::none)
        if (const std::optional<Vertex> before = std::exchange(borrowed_, source); before && before != source)
            release(*before);
    clause = log_.propagate(std::array{is_false(variable(u)), is_false(variable(v))},
                            std::array{exclusion(source)});
    return clause;
}

Vertex Premises::degree(Vertex v) const
{
    if (stated_)
        return stated_->degree(v);
    return vertex_count() - static_cast<Vertex>(model_.graph.neighbours(v).size()) -
           (model_.graph.has_edge(v, v) ? 0 : 1);
}

ConstraintId Premises::exclusion(Vertex v) const
{
    ConstraintId& lemma = exclusions_[v];
    if (lemma != ConstraintId::none || degree(v) == 0)
        return lemma;
    proof::Derivation line;
    if (stated_)
        push_exclusion(*stated_, v, line);
    else // its neighbours make up the whole size
        line.push(Model::neighbours_constraint(v)).add(Model::size_constraint);
    lemma = log_.derive(line);
    return lemma;
}

void Premises::release(Vertex v) const
{
    if (!stated_ && exclusions_[v] != ConstraintId::none)
        log_.retire(std::exchange(exclusions_[v], ConstraintId::none));
}

} // namespace gss::clique
