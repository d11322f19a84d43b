#include "clique/certificate_writer.hh"

#include "clique/claim.hh"
#include "clique/model_file.hh"
#include "clique/model_non_edges.hh"
#include "clique/orbital_proof.hh"
#include "clique/refutation.hh"
#include "clique/sparse_proof.hh"
#include "clique/verify.hh"
#include "gss/proof/checker.hh"
#include "gss/proof/proof_log.hh"

namespace gss::clique {

using proof::ConstraintId;

void write_proof(const Model& model, const CliqueClaim& claim, Solver& solver, io::Sink& file, bool verbose,
                 run::Watch& watch)
{
    proof::ProofLog log(file, model.constraint_count(), verbose, watch);
    log.comment("to show: " + statement_of(claim));
    if (claim.decide && claim.status == Status::solved) {
        log.solution(model.assignment_for(claim.clique));
        return log.conclude(conclusion_for(model.graph, claim));
    }

    const ConstraintId demand = claim.decide ? ConstraintId{model.constraint_count()}
                                             : log.improving_solution(model.assignment_for(claim.clique));
    if (model.compact)
        return log.conclude(conclusion_for(model.graph, claim),
                            SparseProof(model, log, watch).refute(demand, solver));
    const ModelNonEdges non_edges(model, watch);
    if (const OrbitalNode* const root = solver.orbital_search())
        return log.conclude(conclusion_for(model.graph, claim),
                            OrbitalProof(non_edges, log, demand, solver).refute(*root));
    Refutation refutation(non_edges, log, demand, solver.incumbent().to_beat());
    solver.refute(refutation);
    log.conclude(conclusion_for(model.graph, claim), refutation.finish());
}

CertificateWriter::CertificateWriter(const Graph& graph, const CliqueOptions& options)
    : graph_(graph), options_(options), undirected_(undirected_at_any_cost(graph)),
      is_compact_(needs_compact_model(undirected_, options.complement, options.model)),
      files_(options.prove, {graph.source()})
{
    if (options.verify)
        proof::find_checker();
}

void CertificateWriter::prove(const CliqueClaim& claim, Solver& solver, run::Watch& watch)
{
    write_proof(model_for(undirected_, claim, is_compact_), claim, solver, files_.log(),
                options_.verbose_proofs, watch);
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
    const Model model = model_for(undirected_, claim, is_compact_);
    commit_with(model, manifest_for(graph_, claim, model, watch), files_, watch);
}

void CertificateWriter::check(run::Watch& watch) const
{
    verify(paths(), proof::read_manifest(paths().manifest), graph_, watch);
}

} // namespace gss::clique
