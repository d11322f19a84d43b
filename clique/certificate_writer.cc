#include "clique/certificate_writer.hh"

#include "clique/claim.hh"
#include "clique/model_non_edges.hh"
#include "clique/refutation.hh"
#include "clique/sparse_proof.hh"
#include "clique/verify.hh"
#include "gss/graph/data.hh"
#include "gss/proof/checker.hh"
#include "gss/proof/proof_log.hh"

namespace gss::clique {

using proof::ConstraintId;

namespace {

/// VeriPB takes about 450 bytes for each constraint, so this many need over 20 GB.
constexpr std::uint64_t most_constraints = 50'000'000;

Graph undirected_at_any_cost(const Graph& graph)
{
    run::Watch unlimited;
    return undirected(graph, unlimited);
}

bool needs_compact_model(const Graph& undirected, const CliqueOptions& options)
{
    // A dense graph has about as many edges as non-edges, and a search that would derive nearly all of those.
    constexpr std::uint64_t few_constraints = 2'000'000;
    constexpr std::uint64_t non_edges_per_edge = 16;
    const std::uint64_t count = Model{undirected, options.complement, {}}.constraint_count();
    if (options.model == ModelKind::compact && options.complement)
        throw InputError("the complement has no compact model: its standard one is linear in the edges");
    if (options.model == ModelKind::compact)
        return true;
    const bool is_sparse = count > few_constraints && count > non_edges_per_edge * undirected.edge_count();
    if (options.model == ModelKind::automatic && !options.complement &&
        (is_sparse || count > most_constraints))
        return true;
    if (count > most_constraints)
        throw InputError(
            about(undirected.source(), "the standard model has " + std::to_string(count) +
                                           " constraints, one for each non-edge, above the limit of " +
                                           std::to_string(most_constraints)));
    return false;
}

} // namespace

CertificateWriter::CertificateWriter(const Graph& graph, const CliqueOptions& options)
    : graph_(graph), options_(options), undirected_(undirected_at_any_cost(graph)),
      is_compact_(needs_compact_model(undirected_, options)), files_(options.prove, {graph.source()})
{
    if (options.verify)
        proof::find_checker();
}

void CertificateWriter::prove(const CliqueClaim& claim, Solver& solver, run::Watch& watch)
{
    const Model model = model_for(undirected_, claim, is_compact_);
    proof::ProofLog log(files_.log(), model.constraint_count(), options_.verbose_proofs, watch);
    log.comment("to show: " + statement_of(claim));
    if (claim.decide && claim.status == Status::solved) {
        log.solution(model.assignment_for(claim.clique));
        return log.conclude(conclusion_for(graph_, claim));
    }

    const ConstraintId demand = claim.decide ? ConstraintId{model.constraint_count()}
                                             : log.improving_solution(model.assignment_for(claim.clique));
    if (is_compact_)
        return log.conclude(conclusion_for(graph_, claim),
                            SparseProof(model, log, watch).refute(demand, solver));
    const ModelNonEdges non_edges(model, watch);
    Refutation refutation(non_edges, log, demand, solver.incumbent().to_beat());
    solver.refute(refutation);
    log.conclude(conclusion_for(graph_, claim), refutation.finish());
}

void CertificateWriter::prove_bounds(CliqueClaim& claim, const Cover& colouring, run::Watch& watch)
{
    files_.log().restart();
    const Model model = model_for(undirected_, claim, is_compact_);
    proof::ProofLog log(files_.log(), model.constraint_count(), options_.verbose_proofs, watch);
    ConstraintId bound = log.improving_solution(model.assignment_for(claim.clique));
    if (is_compact_) {
        SparseProof degrees(model, log, watch);
        claim.upper_bound = degrees.degree_bound();
        return log.conclude(conclusion_for(graph_, claim), degrees.prove_degree_bound());
    }

    const ModelNonEdges non_edges(model, watch);
    AtMostOne at_most_one(non_edges, log);
    proof::Derivation line;
    proof::Sum classes(line);
    for (std::size_t c = 0; c < colouring.class_count(); ++c) {
        at_most_one.push(line, colouring.members(c));
        classes.add_top();
    }
    if (classes.finish())
        bound = log.derive(line);
    log.conclude(conclusion_for(graph_, claim), bound);
}

void CertificateWriter::commit(const CliqueClaim& claim, run::Watch& watch)
{
    proof::ModelWriter writer(files_.model(), watch);
    const Model model = model_for(undirected_, claim, is_compact_);
    model.write(writer);
    const std::string manifest = proof::to_text(manifest_for(graph_, claim, model, watch));
    watch.check();
    files_.commit(manifest);
}

void CertificateWriter::check(run::Watch& watch) const
{
    verify(paths(), proof::read_manifest(paths().manifest), graph_, watch);
}

} // namespace gss::clique
