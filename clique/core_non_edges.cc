#include "clique/core_non_edges.hh"

#include <algorithm>
#include <array>

namespace gss::clique {

using proof::ConstraintId;

CoreNonEdges::CoreNonEdges(const Model& model, std::span<const Vertex> place,
                           std::vector<ConstraintId> exclusions, proof::ProofLog& log)
    : graph_(model.graph), place_(place), exclusions_(std::move(exclusions)), log_(log)
{
}

ConstraintId CoreNonEdges::id(Vertex u, Vertex v) const
{
    if (place_[u] > place_[v])
        std::swap(u, v);
    const ConstraintId& id = ids_[std::uint64_t{u} << 32 | v];
    if (id == ConstraintId::none && !is_rehearsing_)
        derive(u, std::array{v});
    return id;
}

void CoreNonEdges::end_rehearsal()
{
    is_rehearsing_ = false;
    proof::Derivation line;
    line.push(Model::size_constraint);
    for (Vertex v = 0; v < graph_.vertex_count(); ++v)
        if (exclusions_[v] != ConstraintId::none)
            line.weaken(variable_of(v));
    core_size_ = log_.derive(line);

    std::vector<std::uint64_t> pairs;
    pairs.reserve(ids_.size());
    for (const auto& [pair, id] : ids_)
        pairs.push_back(pair);
    std::ranges::sort(pairs);
    std::vector<Vertex> others;
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        others.push_back(static_cast<Vertex>(pairs[i]));
        if (i + 1 == pairs.size() || pairs[i + 1] >> 32 != pairs[i] >> 32) {
            derive(static_cast<Vertex>(pairs[i] >> 32), others);
            others.clear();
            log_.sweep();
        }
    }
}

/// If v is chosen, its neighbours make up the whole size, which leaves nothing for the core's other vertices.
void CoreNonEdges::derive(Vertex v, std::span<const Vertex> others) const
{
    proof::Derivation line;
    proof::Sum sum(line);
    sum.add(Model::neighbours_constraint(v));
    for (const Vertex u : graph_.neighbours(v))
        if (exclusions_[u] != ConstraintId::none)
            sum.add(exclusions_[u]);
    sum.finish();
    const ConstraintId excludes_all = log_.derive(line.add(core_size_));

    const proof::Literal left_out = is_false(variable_of(v));
    std::vector<proof::Literal> excluded;
    for (const Vertex u : others)
        excluded.push_back(is_false(variable_of(u)));
    const ConstraintId excludes_these =
        log_.propagate_all(std::array{left_out}, excluded, std::array{excludes_all});
    log_.retire(excludes_all);
    for (const Vertex u : others)
        ids_[std::uint64_t{v} << 32 | u] =
            others.size() == 1
                ? excludes_these
                : log_.propagate(std::array{left_out, is_false(variable_of(u))}, std::array{excludes_these});
    if (others.size() > 1)
        log_.retire(excludes_these);
}

} // namespace gss::clique
