#include "subgraph/proof_writer.hh"

#include "subgraph/claim.hh"

#include <stdexcept>

namespace gss::subgraph {

bool is_to_be_compact(const Model& model, ModelKind asked)
{
    const auto exceeds = [&](Model::Number constraints, double terms) {
        return model.size() > constraints || model.terms() > terms;
    };
    if (asked == ModelKind::automatic)
        return exceeds(2'000'000, 20e6);
    if (asked == ModelKind::standard && exceeds(50'000'000, 500e6))
        throw InputError("the standard model of these graphs has " + std::to_string(model.size()) +
                         " constraints, and is above the limit of 50 million constraints or 500 million "
                         "terms; the compact model has no limit");
    return asked == ModelKind::compact;
}

/// The constraints that a mapping's own pairs satisfy are its links.
void ProofWriter::prove_mapping(const SubgraphClaim& claim) const
{
    std::vector<Vertex> images;
    std::vector<proof::Literal> pairs;
    Citations cite(true);
    for (const auto& [a, u] : claim.mapping) {
        images.push_back(u);
        pairs.push_back(is_true(Model::variable(a, u)));
        for (const Vertex b : model.instance().pattern.neighbours(a))
            cite(model.link(a, u, b));
    }
    proof::ProofLog log = begin(claim, cite);
    log.solution(is_compact ? pairs : model.assignment_for(images));
    log.conclude(conclusion_for(claim));
}

/// The proof's own constraints are numbered after the model's. So for a compact model, a rehearsal first
/// finds which of those it cites.
void ProofWriter::prove_by_search(const SubgraphClaim& claim, Solver& solver) const
{
    Citations cite(is_compact);
    if (is_compact) {
        io::Discard nowhere;
        proof::ProofLog rehearsal(nowhere, model.size(), false, watch);
        solver.refute(model, cite, rehearsal);
    }
    const std::size_t cited = cite.cited().size();
    proof::ProofLog log = begin(claim, cite);
    log.conclude(conclusion_for(claim), solver.refute(model, cite, log));
    if (cite.cited().size() != cited)
        throw std::logic_error("a fault in gss: the proof differs from its rehearsal");
}

proof::ProofLog ProofWriter::begin(const SubgraphClaim& claim, const Citations& citations) const
{
    proof::ModelWriter writer(model_file, watch);
    if (is_compact)
        model.write_compact(citations.cited(), writer);
    else
        model.write_standard(writer);
    writer.finish();
    proof::ProofLog log(log_file, writer.constraint_count(), verbose, watch);
    log.comment("to show: " + statement_of(claim));
    return log;
}

} // namespace gss::subgraph
