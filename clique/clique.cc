#include "clique/clique.hh"

#include "clique/certificate_writer.hh"
#include "clique/claim.hh"
#include "clique/improvements.hh"
#include "clique/solver.hh"
#include "gss/proof/certify.hh"
#include "gss/run/monitor.hh"

#include <algorithm>
#include <stdexcept>

namespace gss {

namespace {

using clique::CertificateWriter;
using clique::Solver;

/// What the solver has shown, tested against the input graph.
CliqueClaim claim_of(const Graph& graph, const CliqueOptions& options, const Solver& solver, bool finished)
{
    CliqueClaim claim{.complement = options.complement,
                      .decide = options.decide,
                      .status = finished ? Status::solved : Status::aborted,
                      .clique = solver.incumbent().clique(),
                      .upper_bound = solver.colour_bound()};
    std::ranges::sort(claim.clique);
    if (finished && !options.decide)
        claim.upper_bound = claim.clique.size();
    else if (finished && solver.incumbent().suffices())
        claim.clique.resize(*options.decide);
    else if (finished) {
        claim.status = Status::infeasible;
        claim.clique.clear();
        claim.upper_bound = std::min(claim.upper_bound, *options.decide - 1);
    }
    if (const std::string fault = clique::fault_in(graph, options.complement, claim.clique); !fault.empty())
        throw std::logic_error("a fault in gss: the search returned no clique: " + fault);
    return claim;
}

} // namespace

CliqueResult clique::find_with(const Patience& patience, const Graph& graph, const CliqueOptions& options,
                               std::span<const Vertex> known)
{
    run::Watch watch(options.limits);
    std::optional<CertificateWriter> certificate;
    if (!options.prove.empty() || options.verify)
        certificate.emplace(graph, options);

    Solver solver(graph, options, watch);
    Incumbent first(options.decide);
    first.offer(known);
    solver.start_from(std::move(first));
    run::Monitor monitor(options.on_progress);
    follow(solver.incumbent(), options.on_improvement, monitor);
    const bool finished = run::completes([&] { solver.solve(patience); },
                                         [&](Progress& progress) {
                                             progress.best = solver.incumbent().score();
                                             progress.bound = solver.colour_bound();
                                         });
    CliqueClaim claim = claim_of(graph, options, solver, finished);
    monitor.settle(solver.incumbent().score(), static_cast<std::int64_t>(claim.upper_bound));
    CliqueResult result{.nodes = solver.nodes()};

    if (certificate) {
        const auto prove_bounds = [&] {
            solver.prepare();
            claim = claim_of(graph, options, solver, false);
            certificate->prove_bounds(claim, solver.colouring(), watch);
        };
        const proof::Outcome outcome =
            proof::certify({.prove = [&] { certificate->prove(claim, solver, watch); },
                            .prove_bounds = prove_bounds,
                            .commit = [&] { certificate->commit(claim, watch); },
                            .check = [&] { certificate->check(watch); }},
                           finished, options.verify, options.limits, watch);
        outcome.report(certificate->paths(), !options.prove.empty(), result);
        if (outcome.aborted && claim.status != Status::aborted)
            claim = claim_of(graph, options, solver, false);
    }

    result.status = claim.status;
    result.clique = std::move(claim.clique);
    result.upper_bound = claim.upper_bound;
    return result;
}

CliqueResult maximum_clique(const Graph& graph, const CliqueOptions& options)
{
    return clique::find_with({}, graph, options);
}

} // namespace gss
