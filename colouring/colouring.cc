#include "gss/colouring.hh"

#include "clausal/trimmer.hh"
#include "clique/model_file.hh"
#include "colouring/claim.hh"
#include "colouring/export.hh"
#include "colouring/proof_writer.hh"
#include "colouring/verify.hh"
#include "gss/proof/certify.hh"
#include "gss/proof/checker.hh"
#include "gss/run/team.hh"

#include <stdexcept>

namespace gss {

namespace {

/// What the solver has shown, tested against the input graph.
ColouringClaim claim_of(const Graph& graph, const ColouringOptions& options, const colouring::Solver& solver,
                        bool finished)
{
    if (const std::string fault = colouring::fault_in(graph, solver.colouring()); !fault.empty())
        throw std::logic_error("a fault in gss: the search returned no colouring: " + fault);
    if (!finished)
        return {options.decide, Status::aborted, solver.colouring(), solver.clique().size()};
    if (options.decide && solver.colours() > *options.decide)
        return {options.decide, Status::infeasible, {}, *options.decide + 1};
    return {options.decide, Status::solved, solver.colouring(), solver.lower_bound()};
}

} // namespace

ColouringResult minimum_colouring(const Graph& graph, const ColouringOptions& options)
{
    using namespace colouring;
    run::Watch watch(options.limits);
    run::thread_count(options.threads);
    std::optional<proof::CertificateFiles> files;
    std::optional<Export> exported;
    if (!options.prove.empty() || options.verify)
        files.emplace(options.prove, std::initializer_list<Source>{graph.source()});
    if (options.verify)
        proof::find_checker();
    if (!options.export_to.empty())
        exported.emplace(options.export_to, graph.source());
    const Graph undirected = clique::undirected_at_any_cost(graph);

    Solver solver(undirected, options, files || exported, watch);
    run::Monitor monitor(options.on_progress);
    bool finished = run::completes([&] { solver.solve(); },
                                   [&](Progress& progress) {
                                       progress.best = solver.colours();
                                       progress.bound = solver.lower_bound();
                                       progress.done.reset();
                                   });
    monitor.settle(static_cast<std::int64_t>(solver.colours()),
                   static_cast<std::int64_t>(solver.lower_bound()));
    ColouringClaim claim = claim_of(graph, options, solver, finished);
    ColouringResult result{.nodes = solver.conflicts()};

    std::optional<clausal::Trimmed> trimmed;
    run::Monitor::enter(Phase::proving);
    finished = finished && run::completes([&] {
                   if (const auto& refutation = solver.refutation(); refutation && (files || exported))
                       trimmed = clausal::trim(refutation->formula.clauses, refutation->proof, {}, watch);
                   if (exported)
                       exported->write(undirected, claim, solver, trimmed ? &*trimmed : nullptr, watch);
               });

    if (files) {
        const char* kind = nullptr;
        const auto prove = [&] {
            ProofWriter writer(undirected, claim, options, files->model(), files->log(), watch);
            kind = writer.kind();
            if (!is_refutation(claim))
                writer.prove_colouring(claim.colouring);
            else if (claim.lower_bound <= solver.clique().size())
                writer.prove_by_clique(solver.clique());
            else
                writer.prove_by_lemmas(*solver.refutation(), *trimmed);
        };
        const auto prove_bounds = [&] {
            claim = claim_of(graph, options, solver, false);
            files->model().restart();
            files->log().restart();
            prove();
        };
        const proof::Paths& paths = files->paths();
        const proof::Outcome outcome = proof::certify(
            {.prove = prove,
             .prove_bounds = prove_bounds,
             .commit = [&] { files->commit(proof::to_text(manifest_for(graph, claim, kind, watch))); },
             .check = [&] { verify(paths, proof::read_manifest(paths.manifest), graph, watch); }},
            finished, options.verify, options.limits, watch);
        outcome.report(paths, !options.prove.empty(), result);
        finished = !outcome.aborted;
    }
    if (!finished)
        claim = claim_of(graph, options, solver, false);

    result.status = claim.status;
    result.colours = colours_in(claim.colouring);
    result.colouring = std::move(claim.colouring);
    result.lower_bound = claim.lower_bound;
    return result;
}

} // namespace gss
