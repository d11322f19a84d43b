#include "generate/families.hh"
#include "gss/clique.hh"
#include "tests/support/patchy.hh"
#include "tests/support/reference.hh"
#include "tests/support/sweep.hh"

#include <gmock/gmock.h>

#include <limits>

namespace gss::test::weighted_sweep {

namespace {

Graph reweighted(const Graph& graph, const Graph& source)
{
    GraphParts parts{.vertices = graph.vertex_count()};
    for (Vertex v = 0; v < parts.vertices; ++v) {
        parts.weights.push_back(source.weight(v));
        for (const Vertex u : graph.neighbours(v))
            parts.edges.push_back({v, u});
    }
    return Graph(std::move(parts));
}

void check_question(const Graph& graph, std::int64_t heaviest, const WeightedCliqueOptions& question)
{
    const Graph input = question.complement ? reweighted(complement_of(graph), graph) : graph;
    const auto wanted = static_cast<std::int64_t>(question.decide.value_or(heaviest));
    prove_on_each_isa(question, [&](const WeightedCliqueOptions& options) {
        WeightedCliqueResult result = maximum_weight_clique(input, options);
        EXPECT_EQ(result.status, wanted <= heaviest ? Status::solved : Status::infeasible);
        EXPECT_TRUE(is_clique(graph, result.clique));
        EXPECT_EQ(result.weight, weight_of(graph, result.clique));
        EXPECT_EQ(result.weight >= wanted, wanted <= heaviest);
        EXPECT_GE(result.upper_bound, heaviest);
        return result;
    });
}

/// The optimum under random options and weights, and now and then a decision on either side of it.
void check(const Graph& plain, run::Random& random)
{
    const int most = random.chance(0.5) ? 4 : 200;
    const Graph graph = with_weights(plain, random, random.chance(0.4) ? -most / 2 : 1, most,
                                     random.chance(0.2) ? (std::int64_t{1} << 44) + 1 : 1);
    const std::int64_t heaviest = heaviest_by_brute_force(graph);
    WeightedCliqueOptions options{
        .complement = random.chance(0.2), .seed = random.next(), .verbose_proofs = random.chance(0.1)};
    if (!options.complement && random.chance(0.3))
        options.model = ModelKind::compact;
    check_question(graph, heaviest, options);
    if (random.chance(0.3)) {
        options.decide = heaviest + random.below(2);
        check_question(graph, heaviest, options);
    }
}

template <class Make>
void sweep(unsigned count, const Make& make)
{
    sweep_seeds(count, [&](unsigned seed) {
        SCOPED_TRACE(testing::Message() << "seed " << seed);
        run::Random random(seed);
        check(make(random, seed), random);
    });
}

/// Sets of three items, joined if they are disjoint. Its colour classes are large.
Graph packing_graph(run::Random& random)
{
    GraphParts parts{.vertices = 80 + random.below(80)};
    std::vector<unsigned> sets;
    for (Vertex v = 0; v < parts.vertices; ++v) {
        sets.push_back(1U << random.below(10) | 1U << random.below(10) | 1U << random.below(10));
        for (Vertex u = 0; u < v; ++u)
            if ((sets[u] & sets[v]) == 0)
                parts.edges.push_back({v, u});
    }
    return Graph(std::move(parts));
}

} // namespace

TEST(WeightedSweep, SmallGraphsOfEveryDensityAgreeWithBruteForce)
{
    sweep(400, [](run::Random& random, unsigned seed) {
        return generate::random_graph(seed % 14, (seed % 11) / 10.0, random.next());
    });
}

TEST(WeightedSweep, GraphsThatNeedSearchAgreeWithBruteForce)
{
    sweep(100, [](run::Random& random, unsigned) {
        return generate::random_graph(25 + random.below(30), 0.6, random.next());
    });
}

TEST(WeightedSweep, GraphsOfSeveralWordsAgreeWithBruteForce)
{
    sweep(12, [](run::Random& random, unsigned seed) {
        const unsigned vertices = (128U << (seed % 3)) - 1 + random.below(3);
        return generate::random_graph(vertices, 40.0 / vertices, random.next());
    });
}

TEST(WeightedSweep, PackingProblemsAgreeWithBruteForce)
{
    sweep(20, [](run::Random& random, unsigned) { return packing_graph(random); });
}

TEST(WeightedSweep, SparseGraphsWithLoopsArcsAndAHubAgreeWithBruteForce)
{
    sweep(6, [](run::Random& random, unsigned) { return patchy_graph(random); });
}

TEST(WeightedSweep, AStoppedRunCertifiesItsBounds)
{
    sweep_seeds(40, [](unsigned seed) {
        run::Random random(seed);
        const Graph graph = with_weights(
            seed == 0 ? patchy_graph(random) : generate::random_graph(seed % 20, (seed % 5) / 5.0, seed),
            random, -3, 9);
        const Folder folder;
        StopRequest stop;
        stop.stop();
        const WeightedCliqueResult result =
            maximum_weight_clique(graph, {.limits = {.stop = &stop},
                                          .prove = folder / "c",
                                          .model = seed % 2 == 0 ? ModelKind::compact : ModelKind::standard});
        EXPECT_EQ(result.status, Status::aborted);
        EXPECT_GE(result.upper_bound, heaviest_by_brute_force(graph));
        EXPECT_EQ(verify_certificate(folder / "c", graph).weighted_clique.value().upper_bound,
                  result.upper_bound);
    });
}

TEST(WeightedCases, WeightsAreExactUpToTheLimitAndRefusedAboveIt)
{
    constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
    const auto path = [](std::vector<std::int64_t> weights) {
        return Graph({.vertices = 3, .edges = {{0, 1}, {1, 2}}, .weights = std::move(weights)});
    };
    EXPECT_EQ(maximum_weight_clique(path({most - 3, 1, 2}), {.verify = true}).weight, most - 2);
    EXPECT_EQ(
        maximum_weight_clique(path({most - 3, -1, 2}), {.decide = ~std::uint64_t{0}, .verify = true}).status,
        Status::infeasible);
    for (const Graph& graph : {path({most - 2, 1, 2}), path({most, -1, 0}), path({-most - 1, 0, 0})})
        EXPECT_THAT(message_of<InputError>([&] { maximum_weight_clique(graph); }),
                    testing::HasSubstr("the weights overflow"));
}

TEST(WeightedCases, ACertificateIsRefusedForOtherWeights)
{
    const Folder folder;
    GraphParts parts{.vertices = 3, .edges = {{0, 1}}, .weights = {2, 2, 3}};
    maximum_weight_clique(Graph(parts), {.prove = folder / "c"});
    parts.weights[2] = 5;
    EXPECT_THROW(verify_certificate(folder / "c", Graph(parts)), CertificateError);
}

} // namespace gss::test::weighted_sweep
