// Each solver on several threads, against itself on one, which the sweeps test against brute force. The
// graphs are large enough for the threads to start.

#include "clique/clique.hh"
#include "generate/families.hh"
#include "gss/mcs.hh"
#include "subgraph/subgraph.hh"
#include "tests/support/common_subgraphs.hh"
#include "tests/support/patchy.hh"
#include "tests/support/reference.hh"
#include "tests/support/sweep.hh"

#include <gtest/gtest.h>

#include <array>
#include <set>
#include <stdexcept>
#include <thread>

namespace gss::test::threads {

namespace {

template <class Check>
void sweep(unsigned count, const Check& check)
{
    sweep_seeds(count, [&](unsigned seed) {
        SCOPED_TRACE(testing::Message() << "seed " << seed);
        run::Random random(seed);
        check(random, seed, std::uint64_t{2} + random.below(seed % 4 == 0 ? 15 : 3));
    });
}

/// Dense for an even seed, and sparse for an odd one.
Graph graph_for(unsigned seed)
{
    return seed % 2 == 0 ? generate::random_graph(130, 0.7, seed) : generate::power_law_graph(2500, 25, seed);
}

/// What a listing has heard, and from which threads.
template <class Solution>
struct Heard {
    void add(Solution solution)
    {
        EXPECT_TRUE(solutions.insert(std::move(solution)).second);
        speakers.insert(std::this_thread::get_id());
    }

    std::set<Solution> solutions;
    std::set<std::thread::id> speakers;
};

void check_common_subgraphs(run::Random& random, unsigned seed, std::uint64_t threads)
{
    McsOptions options{.connected = seed % 2 == 1,
                       .edges = seed % 3 == 1,
                       .method = seed % 7 == 5 ? McsMethod::clique : McsMethod::split};
    const Shape shape{.vertices = options.edges                         ? 9U
                                  : options.method == McsMethod::clique ? 13U
                                                                        : 18U,
                      .density = 0.4,
                      .twin_chance = seed % 4 == 3 ? 0.2 : 0};
    const Graph first(random_parts(shape, random));
    const Graph second(random_parts(shape, random));
    const auto size_of = [&](const McsResult& result) {
        return options.edges ? result.edges : result.mapping.size();
    };
    const std::size_t size = size_of(maximum_common_subgraph(first, second, options));

    options.threads = threads;
    options.verify = seed % 10 == 0;
    const McsResult best = maximum_common_subgraph(first, second, options);
    EXPECT_EQ(size_of(best), size);
    EXPECT_EQ(best.verified, options.verify);

    options.verify = false;
    options.decide = size + 1;
    EXPECT_EQ(maximum_common_subgraph(first, second, options).status, Status::infeasible);
    options.decide = size;
    EXPECT_EQ(maximum_common_subgraph(first, second, options).status, Status::solved);

    Heard<Mapping> heard;
    options.count = true;
    options.decide = size - 1;
    options.on_solution = [&](const Mapping& mapping) { heard.add(mapping); };
    const std::uint64_t count = maximum_common_subgraph(first, second, options).solution_count;
    EXPECT_EQ(heard.solutions.size(), count);
    options.threads = 1;
    options.on_solution = {};
    EXPECT_EQ(maximum_common_subgraph(first, second, options).solution_count, count);
}

/// The light search alone, the other alone, and hand-overs in short rounds.
const std::array<subgraph::Strategy, 4> strategies{{
    {.patience = 1e18, .turn = 2000},
    {.uses_light_search = false, .uses_root_filter = false, .turn = 2000, .restart_unit = 5},
    {.patience = 0.5, .turn = 2000, .restart_unit = 20},
    {},
}};

void check_pattern(run::Random& random, unsigned seed, std::uint64_t threads)
{
    const subgraph::Strategy& strategy = strategies[seed % strategies.size()];
    const Graph pattern = generate::random_graph(8 + random.below(2), 0.65, random.next());
    const Graph target = generate::random_graph(45, 0.3, random.next());
    SubgraphOptions options{.question = {.induced = random.chance(0.5), .count = true}};
    const std::uint64_t count = find_subgraph(pattern, target, options).solution_count;

    options.threads = threads;
    EXPECT_EQ(find_by(strategy, pattern, target, options).solution_count, count);

    Heard<Mapping> heard;
    options.on_solution = [&](const Mapping& mapping) { heard.add(mapping); };
    options.solution_limit = 3000;
    EXPECT_EQ(find_by(strategy, pattern, target, options).solution_count,
              std::min<std::uint64_t>(count, 3000));
    EXPECT_EQ(heard.solutions.size(), std::min<std::uint64_t>(count, 3000));

    const SubgraphResult one = find_by(
        strategy, pattern, target,
        {.question = {.induced = options.question.induced}, .verify = seed % 5 == 0, .threads = threads});
    EXPECT_EQ(one.status, count > 0 ? Status::solved : Status::infeasible);
    EXPECT_EQ(one.verified, seed % 5 == 0);
}

} // namespace

TEST(Threads, TheLargestCliqueIsTheSameAndIsProved)
{
    sweep(20, [](run::Random&, unsigned seed, std::uint64_t threads) {
        const Graph graph = graph_for(seed);
        const std::size_t omega = maximum_clique(graph).clique.size();
        const CliqueResult result = maximum_clique(graph, {.verify = seed % 10 == 0, .threads = threads});
        EXPECT_EQ(result.clique.size(), omega);
        EXPECT_EQ(result.verified, seed % 10 == 0);
        EXPECT_EQ(maximum_clique(graph, {.decide = omega, .threads = threads}).status, Status::solved);
        EXPECT_EQ(maximum_clique(graph, {.decide = omega + 1, .threads = threads}).status,
                  Status::infeasible);
    });
}

TEST(Threads, ACliqueThatOnlyTheSearchFindsIsNotLostBetweenThreads)
{
    sweep(20, [](run::Random&, unsigned seed, std::uint64_t threads) {
        const Graph graph = generate::planted_graph(700, 0.25, 9, seed).graph;
        EXPECT_EQ(maximum_clique(graph, {.threads = threads}).clique.size(),
                  maximum_clique(graph).clique.size());
    });
}

TEST(Threads, SymmetryIsUsedAndProved)
{
    const CliqueResult result =
        clique::find_with({0, 1'000'000, 0}, generate::keller_graph(4), {.verify = true, .threads = 3});
    EXPECT_EQ(result.clique.size(), 11U);
    EXPECT_TRUE(result.verified);
}

TEST(Threads, TheHeaviestCliqueIsTheSameAndIsProved)
{
    sweep(20, [](run::Random& random, unsigned seed, std::uint64_t threads) {
        const Graph graph = with_weights(graph_for(seed), random, -5, 100);
        const std::int64_t weight = maximum_weight_clique(graph).weight;
        const WeightedCliqueResult result =
            maximum_weight_clique(graph, {.verify = seed % 10 == 0, .threads = threads});
        EXPECT_EQ(result.weight, weight);
        EXPECT_EQ(result.verified, seed % 10 == 0);
        EXPECT_EQ(maximum_weight_clique(graph, {.decide = weight, .threads = threads}).weight, weight);
    });
}

TEST(Threads, EachMaximalCliqueIsListedOnceAndBySeveralThreads)
{
    std::size_t most_speakers = 0;
    sweep(10, [&](run::Random&, unsigned seed, std::uint64_t threads) {
        const Graph graph = generate::random_graph(150, 0.35, seed);
        Heard<std::vector<Vertex>> heard;
        const auto listen = [&](std::span<const Vertex> clique) {
            heard.add({clique.begin(), clique.end()});
        };
        const CliqueCountResult result = count_cliques(graph, {.on_solution = listen, .threads = threads});
        EXPECT_EQ(result.sizes, sizes_of(heard.solutions));
        EXPECT_EQ(count_cliques(graph).sizes, sizes_of(heard.solutions));
        most_speakers = std::max(most_speakers, heard.speakers.size());
        EXPECT_TRUE(
            count_cliques(graph, {.kind = CliqueKind::maximum, .verify = true, .threads = threads}).verified);
    });
    EXPECT_GT(most_speakers, 1U);
}

TEST(Threads, CommonSubgraphsAreTheSameAndAreProved)
{
    sweep(24, check_common_subgraphs);
}

TEST(Threads, PatternsAreFoundAndCountedTheSameAndAreProved)
{
    sweep(60, check_pattern);
}

TEST(Threads, SixtyFourAreRightOnAnEdgelessGraph)
{
    for (const Vertex size : {0U, 1U, 300U, 100'000U}) {
        const Graph graph({.vertices = size});
        const bool verify = size < 1000;
        EXPECT_EQ(maximum_clique(graph, {.verify = verify, .threads = 64}).clique.size(), std::min(size, 1U));
        EXPECT_EQ(maximum_weight_clique(graph, {.verify = verify, .threads = 64}).weight, std::min(size, 1U));
        EXPECT_EQ(count_cliques(graph, {.verify = verify, .threads = 64}).solution_count, std::max(size, 1U));
    }
    const Graph small({.vertices = 3});
    const Graph large({.vertices = 60});
    EXPECT_EQ(find_subgraph(small, large, {.question = {.count = true}, .threads = 64}).solution_count,
              60U * 59 * 58);
    EXPECT_EQ(
        maximum_common_subgraph(small, large, {.decide = 3, .count = true, .threads = 64}).solution_count,
        60U * 59 * 58);
}

TEST(Threads, ATimeLimitEndsAllOfThem)
{
    const Limits limits{.time = std::chrono::milliseconds(300)};
    const Graph hard = generate::random_graph(400, 0.9, 1);
    const Graph first = generate::random_graph(60, 0.5, 2);
    const Graph second = generate::random_graph(120, 0.5, 3);
    const CliqueResult largest = maximum_clique(hard, {.limits = limits, .verify = true, .threads = 3});
    EXPECT_EQ(largest.status, Status::aborted);
    EXPECT_TRUE(largest.verified);
    EXPECT_EQ(maximum_weight_clique(hard, {.limits = limits, .threads = 3}).status, Status::aborted);
    EXPECT_EQ(count_cliques(hard, {.limits = limits, .threads = 3}).status, Status::aborted);
    EXPECT_EQ(maximum_common_subgraph(first, second, {.limits = limits, .threads = 3}).status,
              Status::aborted);
    EXPECT_EQ(
        find_subgraph(first, hard, {.limits = limits, .question = {.count = true}, .threads = 3}).status,
        Status::aborted);
}

TEST(Threads, AListenersExceptionReachesTheCaller)
{
    unsigned heard = 0;
    const auto listen = [&](std::span<const Vertex>) {
        if (++heard == 2000)
            throw std::range_error("enough");
    };
    EXPECT_THROW(count_cliques(generate::random_graph(200, 0.9, 1), {.on_solution = listen, .threads = 3}),
                 std::range_error);
}

} // namespace gss::test::threads
