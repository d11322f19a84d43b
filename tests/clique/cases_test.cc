#include "generate/families.hh"
#include "gss/clique.hh"
#include "gss/run/random.hh"
#include "tests/support/files.hh"
#include "tests/support/reference.hh"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <future>
#include <limits>

namespace gss::test {

namespace {

std::size_t verified_omega(const Graph& graph, CliqueOptions options = {})
{
    options.verify = true;
    const CliqueResult result = maximum_clique(graph, options);
    EXPECT_EQ(result.status, Status::solved);
    EXPECT_TRUE(result.verified);
    return result.clique.size();
}

Graph pentagon()
{
    return Graph({.vertices = 5, .edges = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}}});
}

} // namespace

TEST(Clique, OfNoVerticesIsEmpty)
{
    EXPECT_EQ(verified_omega(Graph()), 0U);
}

TEST(Clique, OfFiveVerticesAndNoEdgesIsOneVertex)
{
    EXPECT_EQ(verified_omega(Graph({.vertices = 5})), 1U);
}

TEST(Clique, TakesOneArcOrBothAsAnEdge)
{
    GraphParts complete{.vertices = 11, .directed = true};
    GraphParts tournament = complete;
    for (Vertex v = 0; v < 11; ++v)
        for (Vertex u = 0; u < v; ++u) {
            complete.edges.insert(complete.edges.end(), {{u, v}, {v, u}});
            tournament.edges.push_back((u + v) % 2 == 0 ? Edge{u, v} : Edge{v, u});
        }
    EXPECT_EQ(verified_omega(Graph(complete)), 11U);
    EXPECT_EQ(verified_omega(Graph(tournament)), 11U);
    EXPECT_EQ(verified_omega(Graph(tournament), {.complement = true}), 1U);
}

TEST(Clique, IgnoresLoopsAndWeights)
{
    const Graph graph({.vertices = 3, .edges = {{0, 0}, {2, 2}, {0, 1}}, .weights = {5, 5, 100}});
    EXPECT_THAT(maximum_clique(graph).clique, testing::ElementsAre(0, 1));
    EXPECT_EQ(verified_omega(graph, {.complement = true}), 2U);
}

TEST(Clique, DecidesSizesAtTheExtremes)
{
    for (const Graph& graph : {Graph(), pentagon()}) {
        EXPECT_EQ(verified_omega(graph, {.decide = 0}), 0U);
        for (const std::size_t size : {std::size_t{6}, std::numeric_limits<std::size_t>::max()}) {
            const CliqueResult result = maximum_clique(graph, {.decide = size, .verify = true});
            EXPECT_EQ(result.status, Status::infeasible);
            EXPECT_TRUE(result.verified);
        }
    }
}

TEST(Clique, APlantedPointCloudMatchIsFoundWithoutASearch)
{
    const auto [graph, planted] = generate::planted_graph(1900, 0.1, 570, 1);
    const CliqueResult result = maximum_clique(graph);
    EXPECT_EQ(result.clique, planted);
    EXPECT_EQ(result.nodes, 0U);
}

TEST(Clique, ALargeSparseGraphNeedsNoMatrix)
{
    // Arcs between even and odd vertices hold no triangle. There are more vertices than a bit matrix may
    // have.
    GraphParts parts{.vertices = 34'000, .directed = true, .edges = {{0, 1}, {1, 2}, {2, 0}}};
    run::Random random(1);
    while (parts.edges.size() < 360'000)
        parts.edges.push_back({4 + 2 * random.below(16'998), 5 + 2 * random.below(16'998)});
    const Graph graph(parts);
    EXPECT_THAT(maximum_clique(graph).clique, testing::ElementsAre(0, 1, 2));
    EXPECT_TRUE(maximum_clique(graph, {.verify = true}).verified);
    EXPECT_THAT(message_of<InputError>(
                    [&] { maximum_clique(graph, {.verify = true, .model = ModelKind::standard}); }),
                testing::HasSubstr("above the limit of 50000000"));
    EXPECT_THAT(message_of<InputError>([&] { maximum_clique(graph, {.complement = true}); }),
                testing::HasSubstr("above the limit of 32768"));
}

TEST(Clique, TheModelStatesTheProblemAlone)
{
    const Folder folder;
    const std::string non_edges = "1 ~x1 1 ~x3 >= 1 ;\n1 ~x1 1 ~x4 >= 1 ;\n1 ~x2 1 ~x4 >= 1 ;\n1 ~x2 1 ~x5 "
                                  ">= 1 ;\n1 ~x3 1 ~x5 >= 1 ;\n";
    maximum_clique(pentagon(), {.prove = folder / "c"});
    EXPECT_EQ(folder.read("c.opb"),
              "* #variable= 5 #constraint= 5\nmin: 1 ~x1 1 ~x2 1 ~x3 1 ~x4 1 ~x5 ;\n" + non_edges);
    maximum_clique(pentagon(), {.decide = 3, .prove = folder / "c"});
    EXPECT_EQ(folder.read("c.opb"),
              "* #variable= 5 #constraint= 6\n" + non_edges + "1 x1 1 x2 1 x3 1 x4 1 x5 >= 3 ;\n");
}

TEST(Clique, NamesStayOutOfTheProofAndComeBackFromTheManifest)
{
    const Folder folder;
    const Graph graph(
        {.vertices = 3, .edges = {{0, 2}}, .names = {"zebra;\na >= 1;", "2", "\"zebra\" \xc3\xa9"}});
    maximum_clique(graph, {.prove = folder / "c", .verbose_proofs = true});
    EXPECT_THAT(folder.read("c.opb") + folder.read("c.pbp"), testing::Not(testing::HasSubstr("zebra")));
    const Verification verification = verify_certificate(folder / "c", graph);
    EXPECT_EQ(verification.statement, "the largest clique has size 2");
    EXPECT_THAT(verification.clique.value().clique, testing::ElementsAre(0, 2));
}

TEST(Clique, CallsThatRunAtOnceRepeatEachOtherExactly)
{
    const Graph graph = generate::random_graph(150, 0.7, 1);
    const auto solve = [&] { return maximum_clique(graph, {.seed = 5}); };
    auto other = std::async(std::launch::async, solve);
    const CliqueResult here = solve();
    const CliqueResult there = other.get();
    EXPECT_GT(here.nodes, 1000U);
    EXPECT_EQ(here.nodes, there.nodes);
    EXPECT_EQ(here.clique, there.clique);
}

} // namespace gss::test
