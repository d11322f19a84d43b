#include "colouring/proof_writer.hh"

#include "colouring/claim.hh"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace gss::colouring {

using proof::ConstraintId;

ProofWriter::ProofWriter(const Graph& undirected, const ColouringClaim& claim,
                         const ColouringOptions& options, io::Sink& model_file, io::Sink& log_file,
                         run::Watch& watch)
    : graph_(undirected), statement_(statement_of(claim)), verbose_(options.verbose_proofs),
      model_(undirected, colours_of_model(claim), watch),
      is_compact_(options.model == ModelKind::compact ||
                  (options.model == ModelKind::automatic && model_.size() > 2'000'000)),
      model_file_(model_file), log_file_(log_file), watch_(watch)
{
    constexpr Model::Number most_constraints = 50'000'000;
    if (!is_compact_ && model_.size() > most_constraints)
        throw InputError("the standard model has " + std::to_string(model_.size()) +
                         " constraints, above the limit of " + std::to_string(most_constraints) +
                         "; the compact model has no limit");
}

void ProofWriter::prove_colouring(const Colouring& colouring)
{
    for (Vertex v = 0; is_compact_ && v < graph_.vertex_count(); ++v) {
        cited_.push_back(Model::coloured(v));
        for (const Vertex u : graph_.neighbours(v))
            if (u > v)
                cited_.push_back(model_.differ(v, u, colouring[v]));
    }
    proof::ProofLog log = begin();
    log.solution(model_.assignment_for(colouring));
    log.conclude({proof::Conclusion::Kind::satisfiable});
}

/// Each vertex has a colour, and each colour is on one of them at most. As for the clique solver's classes, k
/// - 1 copies of that for k vertices and the k edges of one more count every vertex k times.
void ProofWriter::prove_by_clique(std::span<const Vertex> clique)
{
    std::vector<Vertex> members(clique.begin(), clique.begin() + model_.colours() + 1);
    std::ranges::sort(members);
    cite_all_among(members);
    proof::ProofLog log = begin();
    std::vector<ConstraintId> parts;
    proof::Derivation line;
    for (Colour c = 0; c < model_.colours(); ++c) {
        line.push(id_of(model_.differ(members[0], members[1], c)));
        for (std::size_t k = 2; k < members.size(); ++k) {
            proof::Sum edges(line.multiply(k - 1));
            for (const Vertex earlier : std::span(members).first(k))
                edges.add(id_of(model_.differ(earlier, members[k], c)));
            edges.finish();
            line.add().divide(k);
        }
        parts.push_back(log.derive(line));
    }
    proof::Sum all(line);
    for (const ConstraintId part : parts)
        all.add(part);
    for (const Vertex v : members)
        all.add(id_of(Model::coloured(v)));
    all.finish();
    log.comment("the clique has more vertices than there are colours");
    log.conclude({proof::Conclusion::Kind::unsatisfiable}, log.derive(line));
}

void ProofWriter::prove_by_lemmas(const Refutation& refutation, const clausal::Trimmed& trimmed)
{
    if (trimmed.has_rat)
        throw std::logic_error("a fault in gss: the SAT solver's proof needs more than propagation");
    const Formula& formula = refutation.formula;
    const std::vector<Vertex>& origin = refutation.part.origin;
    cite_all_among(origin);
    proof::ProofLog log = begin();

    // Swapping colours must turn the model into itself, whatever part of it the formula has.
    std::vector<Vertex> all(is_compact_ ? 0 : graph_.vertex_count());
    std::iota(all.begin(), all.end(), 0);
    std::vector<ConstraintId> ids(1);
    for (std::size_t i = 0; i < formula.clauses.size(); ++i) {
        const auto clause = formula.clauses[i];
        const auto vertex = [&](std::size_t k) { return origin[formula.vertex_of(clause[k])]; };
        ids.push_back(!trimmed.is_in_core[i] ? ConstraintId::none
                      : i < formula.vertices ? id_of(Model::coloured(origin[i]))
                      : formula.vertex_in(i)
                          ? restrict_leader(is_compact_ ? origin : all, vertex(0),
                                            static_cast<Colour>(clause.size() - 1), log)
                          : id_of(model_.differ(vertex(0), vertex(1), formula.colour_of(clause[0]))));
    }

    log.comment("the SAT solver's lemmas");
    const clausal::Lists last_uses = trimmed.last_uses();
    std::vector<proof::Literal> clause;
    std::vector<ConstraintId> hints;
    for (std::size_t lemma = 0; lemma < trimmed.lemmas.size(); ++lemma) {
        clause.clear();
        for (const clausal::Literal literal : trimmed.lemmas[lemma])
            clause.push_back({Model::variable(origin[formula.vertex_of(literal)], formula.colour_of(literal)),
                              literal < 0});
        hints.resize(trimmed.hints[lemma].size());
        std::ranges::transform(trimmed.hints[lemma], hints.begin(),
                               [&](clausal::ClauseId id) { return ids[static_cast<std::size_t>(id)]; });
        ids.push_back(log.propagate(clause, hints));
        for (const clausal::ClauseId id : last_uses[lemma])
            if (id >= trimmed.id_of(0))
                log.retire(ids[static_cast<std::size_t>(id)]);
        log.sweep();
    }
    log.conclude({proof::Conclusion::Kind::unsatisfiable}, ids.back());
}

/// The leader has a colour up to `last`, without loss. If it had only a later one, that could be swapped with
/// `last`, which no earlier leader's clause names.
ConstraintId ProofWriter::restrict_leader(std::span<const Vertex> vertices, Vertex leader, Colour last,
                                          proof::ProofLog& log) const
{
    log.comment("colours can be renamed so that vertex " + std::to_string(leader) + " has one up to " +
                std::to_string(last));
    std::vector<proof::Literal> clause;
    std::vector<proof::Term> terms;
    for (Colour c = 0; c <= last; ++c)
        terms.push_back({1, clause.emplace_back(is_true(Model::variable(leader, c)))});
    terms.emplace_back();
    std::vector<ConstraintId> hints;
    for (Colour later = last + 1; later < model_.colours(); ++later) {
        std::vector<std::pair<proof::Variable, proof::Variable>> swaps;
        for (const Vertex v : vertices)
            swaps.insert(swaps.end(), {{Model::variable(v, last), Model::variable(v, later)},
                                       {Model::variable(v, later), Model::variable(v, last)}});
        terms.back() = {1, is_false(Model::variable(leader, later))};
        log.retire(hints.emplace_back(log.without_loss(terms, 1, swaps)));
    }
    hints.push_back(id_of(Model::coloured(leader)));
    const ConstraintId restriction = log.propagate(clause, hints);
    log.sweep_now();
    return restriction;
}

proof::ProofLog ProofWriter::begin()
{
    std::ranges::sort(cited_);
    proof::ModelWriter writer(model_file_, watch_);
    if (is_compact_)
        model_.write_compact(cited_, writer);
    else
        model_.write_standard(writer);
    writer.finish();
    proof::ProofLog log(log_file_, writer.constraint_count(), verbose_, watch_);
    log.comment("to show: " + statement_);
    return log;
}

void ProofWriter::cite_all_among(std::span<const Vertex> increasing)
{
    for (const Vertex v : is_compact_ ? increasing : increasing.first(0)) {
        cited_.push_back(Model::coloured(v));
        for (const Vertex u : graph_.neighbours(v))
            for (Colour c = 0; u > v && c < model_.colours() && std::ranges::binary_search(increasing, u);
                 ++c)
                cited_.push_back(model_.differ(v, u, c));
        watch_.spend(20 * std::ssize(graph_.neighbours(v)));
    }
}

ConstraintId ProofWriter::id_of(Model::Number number) const
{
    return ConstraintId{
        is_compact_
            ? static_cast<std::uint64_t>(std::ranges::lower_bound(cited_, number) - cited_.begin()) + 1
            : number};
}

} // namespace gss::colouring
