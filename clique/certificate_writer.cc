#include "clique/certificate_writer.hh"

#include "clique/claim.hh"
#include "clique/model_non_edges.hh"
#include "clique/refutation.hh"
#include "clique/verify.hh"
#include "gss/graph/data.hh"
#include "gss/proof/checker.hh"
#include "gss/proof/proof_log.hh"

namespace gss::clique {

using proof::ConstraintId;

namespace {

/// VeriPB takes about 450 bytes for each constraint, so this many need over 20 GB.
constexpr std::uint64_t most_constraints = 50'000'000;

Graph checked_undirected(const Graph& graph, const CliqueOptions& options)
{
    run::Watch unlimited;
    Graph result = undirected(graph, unlimited);
    if (const std::uint64_t count = Model{result, options.complement, {}}.constraint_count();
        count > most_constraints)
        throw InputError(
            about(graph.source(), "a proof needs a model of " + std::to_string(count) +
                                      " constraints, one for each non-edge, above the limit of " +
                                      std::to_string(most_constraints)));
    return result;
}

std::vector<proof::Literal> assignment_for(const Graph& graph, std::span<const Vertex> clique)
{
    std::vector<proof::Literal> assignment;
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
        assignment.push_back(is_false(variable_of(v)));
    for (const Vertex v : clique)
        assignment[v] = is_true(variable_of(v));
    return assignment;
}

} // namespace

CertificateWriter::CertificateWriter(const Graph& graph, const CliqueOptions& options)
    : graph_(graph), options_(options), undirected_(checked_undirected(graph, options)),
      files_(options.prove, {graph.source()})
{
    if (options.verify)
        proof::find_checker();
}

void CertificateWriter::prove(const CliqueClaim& claim, Solver& solver, run::Watch& watch)
{
    const Model model = model_for(undirected_, claim);
    proof::ProofLog log(files_.log(), model.constraint_count(), options_.verbose_proofs, watch);
    log.comment("to show: " + statement_of(claim));
    if (claim.decide && claim.status == Status::solved) {
        log.solution(assignment_for(graph_, claim.clique));
        return log.conclude(conclusion_for(graph_, claim));
    }

    const ConstraintId demand = claim.decide ? ConstraintId{model.constraint_count()}
                                             : log.improving_solution(assignment_for(graph_, claim.clique));
    const ModelNonEdges non_edges(model, watch);
    Refutation refutation(non_edges, log, demand, solver.incumbent().to_beat());
    solver.refute(refutation);
    log.conclude(conclusion_for(graph_, claim), refutation.finish());
}

void CertificateWriter::prove_bounds(const CliqueClaim& claim, const Cover& colouring, run::Watch& watch)
{
    files_.log().restart();
    const Model model = model_for(undirected_, claim);
    proof::ProofLog log(files_.log(), model.constraint_count(), options_.verbose_proofs, watch);
    log.comment("to show: " + statement_of(claim));
    ConstraintId bound = log.improving_solution(assignment_for(graph_, claim.clique));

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
    model_for(undirected_, claim).write(writer);
    const std::string manifest = proof::to_text(manifest_for(graph_, claim, watch));
    watch.check();
    files_.commit(manifest);
}

void CertificateWriter::check(run::Watch& watch) const
{
    verify(paths(), proof::read_manifest(paths().manifest), graph_, watch);
}

} // namespace gss::clique
