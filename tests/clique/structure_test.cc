// Graphs that a fractional colouring or their symmetry settles, under random numberings.

#include "clique/clique.hh"
#include "generate/families.hh"
#include "gss/run/random.hh"
#include "tests/support/reference.hh"
#include "tests/support/sweep.hh"

#include <gtest/gtest.h>

namespace gss::test::structure {

namespace {

/// Turning all its rings at once is an automorphism, and so is reflecting a single ring.
Graph ring_graph(run::Random& random)
{
    const Vertex rings = 1 + random.below(4);
    const Vertex length = (70 + random.below(30)) / rings;
    GraphParts parts{.vertices = rings * length};
    for (Vertex a = 0; a < rings; ++a)
        for (Vertex b = a; b < rings; ++b)
            for (Vertex step = 0; step < (a == b ? length / 2 + 1 : length); ++step)
                for (Vertex i = random.chance(0.7) ? 0 : length; i < length; ++i)
                    parts.edges.push_back({a * length + i, b * length + (i + step) % length});
    return Graph(std::move(parts));
}

/// Solves with no patience at all. True if the proof rests on symmetry.
bool check_by_symmetry(const Graph& graph, run::Random& random)
{
    const std::size_t omega = omega_by_simple_search(graph);
    const Folder folder;
    CliqueOptions options{.complement = random.chance(0.3), .prove = folder / "c", .verify = true};
    if (random.chance(0.3))
        options.decide = omega + random.below(2);
    const CliqueResult result =
        clique::find_with({0, 0, 0}, options.complement ? complement_of(graph) : graph, options);
    EXPECT_TRUE(result.verified);
    EXPECT_EQ(result.clique.size(), options.decide > omega ? 0 : omega);
    return folder.read("c.pbp").find("\nred ") != std::string::npos;
}

} // namespace

TEST(Structure, SymmetricGraphsAgreeWithTheSimpleSolver)
{
    unsigned by_symmetry = 0;
    sweep_seeds(60, [&](unsigned seed) {
        SCOPED_TRACE(testing::Message() << "seed " << seed);
        run::Random random(seed);
        by_symmetry += check_by_symmetry(shuffled(ring_graph(random), seed), random) ? 1 : 0;
    });
    EXPECT_GT(by_symmetry, 20 / stride());
}

TEST(Structure, SymmetryIsUsedBelowTheRootToo)
{
    run::Random random(2);
    EXPECT_TRUE(check_by_symmetry(shuffled(generate::keller_graph(4), 1), random));
    EXPECT_TRUE(check_by_symmetry(shuffled(generate::johnson_graph(9, 3, 4), 1), random));
}

TEST(Structure, SymmetryLeavesTheModelAlone)
{
    const Graph graph = generate::keller_graph(4);
    const Folder folder;
    clique::find_with({0, 0, 0}, graph, {.prove = folder / "with"});
    clique::find_with({0, 0, 0}, graph, {.prove = folder / "without", .symmetry = false});
    EXPECT_EQ(folder.read("with.opb"), folder.read("without.opb"));
    EXPECT_NE(folder.read("with.pbp").find("\nred "), std::string::npos);
    EXPECT_EQ(folder.read("without.pbp").find("\nred "), std::string::npos);
}

/// Disjoint pairs of n items: a clique has n / 2, and a colouring needs n - 2.
TEST(Structure, AFractionalColouringSettlesWhatNoSearchCould)
{
    for (const unsigned items : {16U, 23U, 32U}) {
        const Graph graph = shuffled(generate::johnson_graph(items, 2, 4), items);
        const CliqueResult result = maximum_clique(graph, {.verify = true, .symmetry = false});
        EXPECT_TRUE(result.verified);
        EXPECT_EQ(result.clique.size(), items / 2);
        EXPECT_LT(result.nodes, 1'000'000U);
    }
}

} // namespace gss::test::structure
