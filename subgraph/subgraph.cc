#include "subgraph/subgraph.hh"

#include "gss/proof/certify.hh"
#include "gss/run/team.hh"
#include "subgraph/certificate_writer.hh"
#include "subgraph/claim.hh"
#include "subgraph/solver.hh"

#include <stdexcept>

namespace gss {

namespace subgraph {

namespace {

Mapping tested(const Instance& instance, Images images)
{
    if (const std::string fault = fault_in(instance, images); !fault.empty())
        throw std::logic_error("a fault in gss: the search returned no solution: " + fault);
    return mapping_of(images);
}

Tally tally_for(const Instance& instance, const SubgraphOptions& options, run::Watch& watch)
{
    if (!options.question.count && (options.on_solution || options.solution_limit))
        throw InputError("solutions are listed or limited only while they are counted");
    if (options.solution_limit == 0U)
        throw InputError("a solution limit must be at least 1");
    Tally tally{.wanted = options.question.count ? options.solution_limit.value_or(~std::uint64_t{0}) : 1};
    if (options.on_solution)
        tally.on_solution = [&](Images images) {
            options.on_solution(tested(instance, images));
            watch.spend(1000 + 200 * static_cast<run::Work>(images.size()));
        };
    return tally;
}

SubgraphClaim claim_of(const Instance& instance, const Tally& tally, bool finished)
{
    SubgraphClaim claim{.question = instance.question,
                        .status = !finished             ? Status::aborted
                                  : tally.solutions > 0 ? Status::solved
                                                        : Status::infeasible,
                        .solution_count = instance.question.count ? tally.solutions : 0};
    if (tally.solutions > 0 && !states_count(claim))
        claim.mapping = tested(instance, tally.first);
    return claim;
}

} // namespace

SubgraphResult find_by(const Strategy& strategy, const Graph& pattern, const Graph& target,
                       const SubgraphOptions& options, const Mapping& known)
{
    run::Watch watch(options.limits);
    const run::Monitor monitor(options.on_progress);
    const Instance instance(pattern, target, options.question);
    Tally tally = tally_for(instance, options, watch);
    for (const auto& [a, u] : known)
        tally.first.push_back(u);
    tally.solutions = known.empty() ? 0 : 1;
    const unsigned threads = run::thread_count(options.threads);
    const run::GaugeOf gauge([&](Progress& progress) {
        if (options.question.count && (threads == 1 || progress.phase != Phase::searching))
            progress.solution_count = tally.solutions;
    });
    std::optional<CertificateWriter> certificate;
    std::optional<Solver> solver;
    const bool ended = run::completes([&] {
        if (!options.prove.empty() || options.verify)
            certificate.emplace(instance, options, watch);
        if (known.empty())
            solver.emplace(instance, strategy, options.seed, threads, certificate.has_value(), tally, watch)
                .solve();
    });
    const bool is_cut_short = options.question.count && (tally.is_full() || !known.empty());
    const bool finished = ended && !is_cut_short;
    SubgraphClaim claim = claim_of(instance, tally, finished);
    SubgraphResult result{.nodes = tally.nodes, .propagations = tally.assignments};

    if (certificate) {
        const auto prove = [&] {
            if (tally.is_full())
                certificate->begin().prove_mapping(claim);
            else
                certificate->begin().prove_by_search(claim, *solver);
        };
        const auto prove_first = [&] {
            if (tally.solutions == 0)
                throw run::Stopped{};
            claim = claim_of(instance, tally, false);
            certificate->begin().prove_mapping(claim);
        };
        const proof::Outcome outcome = proof::certify({.prove = prove,
                                                       .prove_bounds = prove_first,
                                                       .commit = [&] { certificate->commit(claim); },
                                                       .check = [&] { certificate->check(); }},
                                                      finished, options.verify, options.limits, watch);
        outcome.report(certificate->paths(), !options.prove.empty(), result);
        if (outcome.aborted)
            claim = claim_of(instance, tally, false);
    }

    result.status = claim.status;
    result.mapping = std::move(claim.mapping);
    result.solution_count = claim.solution_count;
    return result;
}

} // namespace subgraph

SubgraphResult find_subgraph(const Graph& pattern, const Graph& target, const SubgraphOptions& options)
{
    return subgraph::find_by({}, pattern, target, options);
}

} // namespace gss
