#include "weighted/weighted.hh"

#include "clique/claim.hh"
#include "clique/improvements.hh"
#include "gss/proof/certify.hh"
#include "weighted/certificate_writer.hh"

#include <algorithm>
#include <stdexcept>

namespace gss {

namespace {

/// What the solver has shown, tested against the input graph.
WeightedCliqueClaim claim_of(const Graph& graph, const weighted::Weights& weights,
                             const WeightedCliqueOptions& options, const weighted::Solver& solver,
                             bool finished)
{
    const weighted::Incumbent& incumbent = solver.incumbent();
    WeightedCliqueClaim claim{.complement = options.complement,
                              .decide = options.decide,
                              .status = finished ? Status::solved : Status::aborted,
                              .clique = incumbent.clique(),
                              .upper_bound = solver.upper_bound()};
    std::ranges::sort(claim.clique);
    if (finished && !incumbent.suffices())
        claim.upper_bound = std::min(claim.upper_bound, incumbent.to_beat());
    if (finished && options.decide && !incumbent.suffices()) {
        claim.status = Status::infeasible;
        claim.clique.clear();
    }
    if (const std::string fault = clique::fault_in(graph, options.complement, claim.clique); !fault.empty())
        throw std::logic_error("a fault in gss: the search returned no clique: " + fault);
    claim.weight = weights.sum_of(claim.clique);
    return claim;
}

} // namespace

WeightedCliqueResult weighted::find_from(std::span<const Vertex> known, const Graph& graph,
                                         const WeightedCliqueOptions& options)
{
    run::Watch watch(options.limits);
    const weighted::Weights weights(graph);
    std::optional<weighted::CertificateWriter> certificate;
    if (!options.prove.empty() || options.verify)
        certificate.emplace(graph, weights, options, watch);

    weighted::Solver solver(graph, weights.of, options, watch);
    solver.offer(known, weights.sum_of(known));
    run::Monitor monitor(options.on_progress);
    clique::follow(solver.incumbent(), options.on_improvement, monitor);
    const bool finished = run::completes([&] { solver.solve(); },
                                         [&](Progress& progress) {
                                             progress.best = solver.incumbent().score();
                                             progress.bound = solver.upper_bound();
                                         });
    WeightedCliqueClaim claim = claim_of(graph, weights, options, solver, finished);
    monitor.settle(solver.incumbent().score(), claim.upper_bound);
    WeightedCliqueResult result{.nodes = solver.nodes()};

    if (certificate) {
        const auto prove_bounds = [&] {
            solver.prepare();
            claim = claim_of(graph, weights, options, solver, false);
            certificate->prove_bounds(claim, solver);
        };
        const proof::Outcome outcome = proof::certify({.prove = [&] { certificate->prove(claim, solver); },
                                                       .prove_bounds = prove_bounds,
                                                       .commit = [&] { certificate->commit(claim); },
                                                       .check = [&] { certificate->check(); }},
                                                      finished, options.verify, options.limits, watch);
        outcome.report(certificate->paths(), !options.prove.empty(), result);
        if (outcome.aborted && claim.status != Status::aborted)
            claim = claim_of(graph, weights, options, solver, false);
    }

    result.status = claim.status;
    result.clique = std::move(claim.clique);
    result.weight = claim.weight;
    result.upper_bound = claim.upper_bound;
    return result;
}

WeightedCliqueResult maximum_weight_clique(const Graph& graph, const WeightedCliqueOptions& options)
{
    return weighted::find_from({}, graph, options);
}

} // namespace gss
