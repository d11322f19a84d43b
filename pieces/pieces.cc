// The public functions. Each turns its question into a Request, and the Outcome into its result.

#include "gss/pieces.hh"

#include "clique/claim.hh"
#include "clique/clique.hh"
#include "clique/solver.hh"
#include "maximal/claim.hh"
#include "maximal/definition.hh"
#include "mcs/claim.hh"
#include "mcs/mcs.hh"
#include "pieces/run.hh"
#include "subgraph/claim.hh"
#include "subgraph/subgraph.hh"
#include "weighted/claim.hh"
#include "weighted/weighted.hh"

#include <numeric>

namespace gss {

namespace {

using pieces::Counts;
using pieces::Outcome;
using pieces::Request;
using pieces::Solution;

std::vector<Vertex> sorted_clique(const Solution& solution)
{
    std::vector<Vertex> clique = solution.vertices;
    std::ranges::sort(clique);
    return clique;
}

std::uint64_t total_of(const Counts& counts)
{
    return std::reduce(counts.begin(), counts.end());
}

template <class Options>
Request request_for(std::vector<Graph> graphs, const Options& options, const PieceOptions& how)
{
    Request request{std::move(graphs),
                    how,
                    {.seed = options.seed, .verbose_proofs = options.verbose_proofs},
                    options.limits,
                    options.prove,
                    options.verify,
                    options.threads,
                    options.on_progress};
    if (!how.out.empty() && options.prove.empty() && !options.verify)
        request.prove = "proof";
    if constexpr (requires { options.model; })
        request.settings.model = options.model;
    if constexpr (requires { options.on_improvement(Mapping()); }) {
        if (options.on_improvement)
            request.on_improvement = [&](const Solution& best) { options.on_improvement(mapping_in(best)); };
    }
    else if constexpr (requires { options.on_improvement; })
        if (options.on_improvement)
            request.on_improvement = [&](const Solution& best) {
                options.on_improvement(sorted_clique(best));
            };
    return request;
}

/// A cube may be searched twice, so solutions are listed by an ordinary run before the pieces. Returns its
/// result.
template <class Options, class Solve>
auto list_first(const Options& options, Request& request, const Solve& solve)
{
    Options plain = options;
    plain.prove.clear();
    plain.verify = false;
    const auto start = std::chrono::steady_clock::now();
    auto result = solve(plain);
    if (request.limits.time)
        *request.limits.time -= std::chrono::steady_clock::now() - start;
    return result;
}

/// `describe` sets the answer that pieces have shown. A yes or a stopped run has none, and `finish` gives its
/// result by an ordinary run that starts from the best solution.
template <class Result, class Options, class Describe, class Finish>
InPieces<Result> conclude(const Request& request, const Options& options, const Describe& describe,
                          const Finish& finish)
{
    const Outcome outcome = run_in_pieces(request);
    InPieces<Result> result{{}, outcome};
    if (outcome.shown) {
        describe(*outcome.shown, result);
        result.verified = outcome.shown->verified;
    }
    else {
        // Without a certificate, nothing else would make it look for a bound.
        constexpr std::chrono::milliseconds moment{20};
        Options last = options;
        last.prove = request.kept_name();
        last.threads = 1;
        last.limits.time.reset();
        if (!outcome.is_yes)
            last.limits.time = last.prove.empty() && !last.verify ? moment : moment.zero();
        if constexpr (requires { last.on_solution; })
            last.on_solution = {};
        if constexpr (requires { last.on_improvement; })
            last.on_improvement = {};
        static_cast<Result&>(result) = finish(last, outcome);
        result.proof_kept = !result.proof_log.empty();
        result.proof_manifest = result.proof_kept ? proof::Paths(last.prove).manifest : "";
    }
    result.nodes = outcome.nodes;
    return result;
}

} // namespace

InPieces<CliqueResult> maximum_clique(const Graph& graph, const CliqueOptions& options,
                                      const PieceOptions& how)
{
    Request request = request_for({graph}, options, how);
    request.settings.order = options.order;
    request.settings.symmetry = options.symmetry;
    const auto manifest_of = [&](Status status, std::vector<Vertex> clique, run::Watch& watch) {
        return clique::manifest_for(graph, {options.complement, options.decide, status, std::move(clique)},
                                    {graph, false, {}}, watch);
    };
    request.opening = [&](bool, run::Watch& watch) { return manifest_of(Status::aborted, {}, watch); };
    request.manifest_of = [&](const Solution& best, const Counts&, run::Watch& watch) {
        return options.decide ? manifest_of(Status::infeasible, {}, watch)
                              : manifest_of(Status::solved, sorted_clique(best), watch);
    };
    return conclude<CliqueResult>(
        request, options,
        [](const Verification& shown, CliqueResult& result) {
            result = {shown.clique->status, shown.clique->clique, shown.clique->upper_bound};
        },
        [&](const CliqueOptions& last, const Outcome& outcome) {
            return clique::find_with({}, graph, last, outcome.best.vertices);
        });
}

InPieces<WeightedCliqueResult> maximum_weight_clique(const Graph& graph, const WeightedCliqueOptions& options,
                                                     const PieceOptions& how)
{
    Request request = request_for({graph}, options, how);
    const auto manifest_of = [&](Status status, const Solution& best, run::Watch& watch) {
        return weighted::manifest_for(
            graph, {options.complement, options.decide, status, sorted_clique(best), best.score},
            {graph, false, {}}, watch);
    };
    request.opening = [&](bool, run::Watch& watch) { return manifest_of(Status::aborted, {}, watch); };
    request.manifest_of = [&](const Solution& best, const Counts&, run::Watch& watch) {
        return options.decide ? manifest_of(Status::infeasible, {}, watch)
                              : manifest_of(Status::solved, best, watch);
    };
    return conclude<WeightedCliqueResult>(
        request, options,
        [](const Verification& shown, WeightedCliqueResult& result) {
            const WeightedCliqueClaim& claim = *shown.weighted_clique;
            result = {claim.status, claim.clique, claim.weight, claim.upper_bound};
        },
        [&](const WeightedCliqueOptions& last, const Outcome& outcome) {
            return weighted::find_from(outcome.best.vertices, graph, last);
        });
}

InPieces<CliqueCountResult> count_cliques(const Graph& graph, const CliqueCountOptions& options,
                                          const PieceOptions& how)
{
    Request request = request_for({graph}, options, how);
    if (options.on_solution)
        if (auto listed =
                list_first(options, request, [&](const auto& plain) { return count_cliques(graph, plain); });
            listed.status == Status::aborted)
            return {std::move(listed), {}};
    request.manifest_of = [&](const Solution&, const Counts& sizes, run::Watch& watch) {
        return maximal::manifest_for(
            graph, {options.complement, options.kind, options.min_size, total_of(sizes), sizes},
            {graph, false, {}}, watch);
    };
    request.opening = [&](bool is_only_compared, run::Watch& watch) {
        Counts sizes;
        if (options.kind == CliqueKind::maximum && !is_only_compared) {
            const CliqueOptions largest{
                .complement = options.complement, .seed = options.seed, .threads = options.threads};
            clique::Solver solver(graph, largest, watch);
            solver.solve();
            if (const std::size_t omega = solver.incumbent().clique().size(); omega >= options.min_size) {
                sizes.resize(omega);
                sizes.push_back(1);
            }
        }
        return request.manifest_of({}, sizes, watch);
    };
    return conclude<CliqueCountResult>(
        request, options,
        [](const Verification& shown, CliqueCountResult& result) {
            const CliqueCountClaim& claim = *shown.clique_count;
            result = {claim.solution_count > 0 ? Status::solved : Status::infeasible, claim.solution_count,
                      claim.sizes};
        },
        [](const CliqueCountOptions&, const Outcome& outcome) {
            return CliqueCountResult{Status::aborted, total_of(outcome.counts), outcome.counts};
        });
}

InPieces<McsResult> maximum_common_subgraph(const Graph& first, const Graph& second,
                                            const McsOptions& options, const PieceOptions& how)
{
    mcs::check_options(options);
    Request request = request_for({first, second}, options, how);
    request.settings.method = options.method;
    const McsResult listed =
        options.on_solution
            ? list_first(options, request,
                         [&](const auto& plain) { return maximum_common_subgraph(first, second, plain); })
            : McsResult{};
    const mcs::Instance instance{first, second, options.connected, options.edges};
    const auto manifest_of = [&](Status status, const Solution& best, std::uint64_t count,
                                 run::Watch& watch) {
        return mcs::manifest_for(instance,
                                 {options.connected, options.edges, options.decide, options.count, status,
                                  mapping_in(best), static_cast<std::size_t>(best.score), 0, count},
                                 watch);
    };
    request.opening = [&](bool, run::Watch& watch) { return manifest_of(Status::aborted, {}, 0, watch); };
    request.manifest_of = [&](const Solution& best, const Counts& counts, run::Watch& watch) {
        return options.decide ? manifest_of(counts.empty() ? Status::infeasible : Status::solved, {},
                                            total_of(counts), watch)
                              : manifest_of(Status::solved, best, 0, watch);
    };
    return conclude<McsResult>(
        request, options,
        [](const Verification& shown, McsResult& result) {
            const McsClaim& claim = *shown.mcs;
            result = {claim.status, claim.mapping, claim.common_edges, claim.upper_bound,
                      claim.solution_count};
        },
        [&](const McsOptions& last, const Outcome& outcome) {
            McsResult result = mcs::find_from(mapping_in(outcome.best), first, second, last);
            result.solution_count =
                std::max({result.solution_count, listed.solution_count, total_of(outcome.counts)});
            return result;
        });
}

InPieces<SubgraphResult> find_subgraph(const Graph& pattern, const Graph& target,
                                       const SubgraphOptions& options, const PieceOptions& how)
{
    if (options.solution_limit)
        throw InputError("pieces count every solution, so they cannot be combined with a solution limit");
    Request request = request_for({pattern, target}, options, how);
    const SubgraphResult listed =
        options.on_solution
            ? list_first(options, request,
                         [&](const auto& plain) { return find_subgraph(pattern, target, plain); })
            : SubgraphResult{};
    const subgraph::Instance instance(pattern, target, options.question);
    request.manifest_of = [&](const Solution&, const Counts& counts, run::Watch& watch) {
        return subgraph::manifest_for(
            instance,
            {options.question, counts.empty() ? Status::infeasible : Status::solved, {}, total_of(counts)},
            pieces::model_kind, watch);
    };
    request.opening = [&](bool, run::Watch& watch) { return request.manifest_of({}, {}, watch); };
    return conclude<SubgraphResult>(
        request, options,
        [](const Verification& shown, SubgraphResult& result) {
            result = {shown.subgraph->status, {}, shown.subgraph->solution_count};
        },
        [&](const SubgraphOptions& last, const Outcome& outcome) {
            SubgraphResult result = subgraph::find_by({}, pattern, target, last, mapping_in(outcome.best));
            result.solution_count =
                std::max({result.solution_count, listed.solution_count, total_of(outcome.counts)});
            return result;
        });
}

} // namespace gss
