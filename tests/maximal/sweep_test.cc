#include "generate/families.hh"
#include "gss/clique.hh"
#include "tests/support/patchy.hh"
#include "tests/support/reference.hh"
#include "tests/support/sweep.hh"

#include <gtest/gtest.h>

namespace gss::test::count_sweep {

namespace {

/// Lists, counts and proves under random options.
void check(const Graph& graph, run::Random& random)
{
    constexpr std::size_t most_logged = 1500;
    CliqueCountOptions question{
        .kind = random.chance(0.6) ? CliqueKind::maximal : CliqueKind::maximum,
        .min_size = random.chance(0.5) ? 0 : random.below(8),
        .complement = graph.vertex_count() < 100 && random.chance(0.2),
        .verbose_proofs = random.chance(0.1),
        .model = graph.vertex_count() < 100 && random.chance(0.5) ? ModelKind::standard : ModelKind::compact};
    const Graph input = question.complement ? complement_of(graph) : graph;
    const Cliques expected = cliques_by_brute_force(graph, question.kind, question.min_size);
    const auto count = [&](CliqueCountOptions options) {
        Cliques listed;
        options.on_solution = [&](std::span<const Vertex> clique) {
            EXPECT_TRUE(listed.emplace(clique.begin(), clique.end()).second);
        };
        CliqueCountResult result = count_cliques(input, options);
        EXPECT_EQ(result.status, expected.empty() ? Status::infeasible : Status::solved);
        EXPECT_EQ(result.solution_count, expected.size());
        EXPECT_EQ(result.sizes, sizes_of(expected));
        EXPECT_TRUE(listed == expected);
        return result;
    };
    if (expected.size() <= most_logged)
        prove_on_each_isa(question, count);
    else
        count(question);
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

/// Each vertex is adjacent to all but those of its own group, so a maximal clique takes one from each.
Graph multipartite_graph(Vertex vertices, Vertex in_pairs)
{
    GraphParts parts{.vertices = vertices};
    for (Vertex v = 0; v < vertices; ++v)
        for (Vertex u = 0; u < v; ++u)
            if (v >= in_pairs || u / 2 != v / 2)
                parts.edges.push_back({v, u});
    return Graph(std::move(parts));
}

} // namespace

TEST(CountSweep, SmallGraphsOfEveryDensityAgreeWithBruteForce)
{
    sweep(400, [](run::Random& random, unsigned seed) {
        return generate::random_graph(seed % 14, (seed % 11) / 10.0, random.next());
    });
}

TEST(CountSweep, GraphsThatNeedSearchAgreeWithBruteForce)
{
    sweep(60, [](run::Random& random, unsigned) {
        return generate::random_graph(20 + random.below(25), 0.3 + 0.1 * random.below(4), random.next());
    });
}

TEST(CountSweep, NeighbourhoodsOfSeveralWordsAgreeWithBruteForce)
{
    sweep(2, [](run::Random& random, unsigned) { return generate::random_graph(330, 0.25, random.next()); });
}

TEST(CountSweep, SparseGraphsWithLoopsArcsAndAHubAgreeWithBruteForce)
{
    sweep(6, [](run::Random& random, unsigned) { return patchy_graph(random); });
    sweep(4, [](run::Random& random, unsigned) { return generate::power_law_graph(300, 3, random.next()); });
}

TEST(CountCases, CliquesOfEveryWidthAreCounted)
{
    for (const Vertex vertices : {65U, 66U, 130U, 258U, 514U, 1030U})
        for (const CliqueKind kind : {CliqueKind::maximal, CliqueKind::maximum}) {
            const CliqueCountResult result =
                count_cliques(shuffled(multipartite_graph(vertices, 6), vertices), {.kind = kind});
            EXPECT_EQ(result.solution_count, 8U);
            EXPECT_EQ(result.sizes.size(), vertices - 2);
        }
}

TEST(CountCases, AStoppedCountKeepsWhatItHasListedAndLeavesNoCertificate)
{
    const Folder folder;
    StopRequest stop;
    std::uint64_t listed = 0;
    const auto listen = [&](std::span<const Vertex>) {
        if (++listed == 100)
            stop.stop();
    };
    const CliqueCountResult result =
        count_cliques(multipartite_graph(120, 120),
                      {.limits = {.stop = &stop}, .on_solution = listen, .prove = folder / "c"});
    EXPECT_EQ(result.status, Status::aborted);
    EXPECT_EQ(result.solution_count, listed);
    EXPECT_TRUE(folder.names().empty());
}

} // namespace gss::test::count_sweep
