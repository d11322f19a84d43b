#include "mcs/mcs.hh"

#include "gss/proof/certify.hh"
#include "gss/run/monitor.hh"
#include "mcs/certificate_writer.hh"
#include "mcs/claim.hh"
#include "mcs/solver.hh"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace gss {

namespace {

/// What the solver has shown, tested against the input graphs.
McsClaim claim_of(const mcs::Instance& instance, const McsOptions& options, const mcs::Solver& solver,
                  const Mapping& known, bool finished)
{
    McsClaim claim{.connected = options.connected,
                   .edges = options.edges,
                   .decide = options.decide,
                   .count = options.count,
                   .status = finished ? Status::solved : Status::aborted,
                   .mapping =
                       std::cmp_greater(size_of(instance, known), solver.score()) ? known : solver.best(),
                   .upper_bound = solver.upper_bound(),
                   .solution_count = solver.solution_count()};
    if (const std::string fault = fault_in(instance, claim.mapping); !fault.empty())
        throw std::logic_error("a fault in gss: the search returned no common subgraph: " + fault);
    if (finished && size_of(instance, claim.mapping) < options.decide.value_or(0)) {
        claim.status = Status::infeasible;
        claim.upper_bound = std::min(claim.upper_bound, *options.decide - 1);
    }
    if (claim.status == Status::infeasible || (finished && options.count))
        claim.mapping.clear();
    claim.common_edges = options.edges ? size_of(instance, claim.mapping) : 0;
    return claim;
}

} // namespace

void mcs::check_options(const McsOptions& options)
{
    if (options.count && !options.decide)
        throw InputError("counting needs a decided size: the least that a solution must have");
    if (options.on_solution && !options.count)
        throw InputError("solutions are listed only while they are counted");
}

McsResult mcs::find_from(const Mapping& known, const Graph& first, const Graph& second,
                         const McsOptions& options)
{
    check_options(options);
    run::Watch watch(options.limits);
    const mcs::Instance instance{first, second, options.connected, options.edges};
    std::optional<mcs::CertificateWriter> certificate;
    if (!options.prove.empty() || options.verify)
        certificate.emplace(instance, options, watch);

    mcs::Solver solver(instance, options, watch);
    run::Monitor monitor(options.on_progress);
    if (options.on_improvement)
        monitor.follow([&] { return solver.score(); }, [&] { options.on_improvement(solver.best()); });
    const bool is_known =
        !known.empty() && !options.count && options.decide && size_of(instance, known) >= *options.decide;
    const bool finished = is_known || run::completes([&] { solver.solve(); },
                                                     [&](Progress& progress) { solver.read(progress); });
    McsClaim claim = claim_of(instance, options, solver, known, finished);
    monitor.settle(solver.score(), static_cast<std::int64_t>(claim.upper_bound));
    McsResult result{.nodes = solver.nodes()};

    if (certificate) {
        const auto prove_bounds = [&] {
            claim = claim_of(instance, options, solver, known, false);
            certificate->prove_bounds(claim);
        };
        const proof::Outcome outcome = proof::certify({.prove = [&] { certificate->prove(claim, solver); },
                                                       .prove_bounds = prove_bounds,
                                                       .commit = [&] { certificate->commit(claim); },
                                                       .check = [&] { certificate->check(); }},
                                                      finished, options.verify, options.limits, watch);
        outcome.report(certificate->paths(), !options.prove.empty(), result);
        if (outcome.aborted && claim.status != Status::aborted)
            claim = claim_of(instance, options, solver, known, false);
    }

    result.status = claim.status;
    result.mapping = std::move(claim.mapping);
    result.edges = claim.common_edges;
    result.upper_bound = claim.upper_bound;
    result.solution_count = claim.solution_count;
    return result;
}

McsResult maximum_common_subgraph(const Graph& first, const Graph& second, const McsOptions& options)
{
    return mcs::find_from({}, first, second, options);
}

} // namespace gss
