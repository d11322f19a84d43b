#include "weighted/certificate_writer.hh"

#include "clique/model_file.hh"
#include "gss/proof/checker.hh"
#include "weighted/refutation.hh"
#include "weighted/verify.hh"

namespace gss::weighted {

proof::ConstraintId refute(const clique::Model& model, Solver& solver, proof::ConstraintId demand,
                           proof::ProofLog& log, run::Watch& watch)
{
    Refutation refutation(model, log, demand, watch);
    solver.refute(refutation);
    return refutation.finish();
}

CertificateWriter::CertificateWriter(const Graph& graph, const Weights& weights,
                                     const WeightedCliqueOptions& options, run::Watch& watch)
    : graph_(graph), weights_(weights), options_(options), watch_(watch),
      undirected_(clique::undirected_at_any_cost(graph)),
      is_compact_(clique::needs_compact_model(undirected_, options.complement, options.model)),
      files_(options.prove, {graph.source()})
{
    if (options.verify)
        proof::find_checker();
}

void CertificateWriter::prove(const WeightedCliqueClaim& claim, Solver& solver)
{
    const clique::Model model = model_for(undirected_, weights_, claim, is_compact_);
    proof::ProofLog log(files_.log(), model.constraint_count(), options_.verbose_proofs, watch_);
    log.comment("to show: " + statement_of(claim));
    if (claim.decide && claim.status == Status::solved) {
        log.solution(model.assignment_for(claim.clique));
        return log.conclude(conclusion_for(weights_, claim));
    }
    const proof::ConstraintId demand = claim.decide
                                           ? proof::ConstraintId{model.constraint_count()}
                                           : log.improving_solution(model.assignment_for(claim.clique));
    log.conclude(conclusion_for(weights_, claim), refute(model, solver, demand, log, watch_));
}

void CertificateWriter::prove_bounds(const WeightedCliqueClaim& claim, Solver& solver)
{
    files_.log().restart();
    const clique::Model model = model_for(undirected_, weights_, claim, is_compact_);
    proof::ProofLog log(files_.log(), model.constraint_count(), options_.verbose_proofs, watch_);
    const proof::ConstraintId better = log.improving_solution(model.assignment_for(claim.clique));
    const clique::Premises premises(model, log, watch_);
    Supply supply(premises, log);
    solver.describe_bound(supply);
    proof::Derivation* const classes = supply.take();
    log.conclude(conclusion_for(weights_, claim), classes != nullptr ? log.derive(*classes) : better);
}

void CertificateWriter::commit(const WeightedCliqueClaim& claim)
{
    const clique::Model model = model_for(undirected_, weights_, claim, is_compact_);
    clique::commit_with(model, manifest_for(graph_, claim, model, watch_), files_, watch_);
}

void CertificateWriter::check() const
{
    verify(paths(), proof::read_manifest(paths().manifest), graph_, watch_);
}

} // namespace gss::weighted
