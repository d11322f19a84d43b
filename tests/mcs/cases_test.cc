#include "generate/families.hh"
#include "gss/mcs.hh"
#include "tests/support/common_subgraphs.hh"
#include "tests/support/files.hh"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <future>
#include <limits>

namespace gss::test::common {

namespace {

/// By both methods, and with the graphs in both orders.
void expect_optimum(const Graph& first, const Graph& second, McsOptions options, std::size_t optimum)
{
    options.verify = true;
    for (const McsMethod method : {McsMethod::split, McsMethod::clique})
        for (const auto& [one, other] : {std::pair{first, second}, std::pair{second, first}}) {
            options.method = method;
            const McsResult result = maximum_common_subgraph(one, other, options);
            EXPECT_EQ(result.status, Status::solved);
            EXPECT_TRUE(result.verified);
            EXPECT_EQ(value_by_definition(one, other, options, result.mapping), optimum);
            EXPECT_EQ(result.upper_bound, optimum);
        }
}

Graph triangle()
{
    return Graph({.vertices = 3, .edges = {{0, 1}, {1, 2}, {2, 0}}});
}

Graph path_of_three()
{
    return Graph({.vertices = 3, .edges = {{0, 1}, {1, 2}}});
}

Graph ring_with(const std::vector<Edge>& chain)
{
    GraphParts parts{.vertices = 9, .edges = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 0}}};
    parts.edge_labels.resize(6, "aromatic");
    parts.edges.insert(parts.edges.end(), chain.begin(), chain.end());
    parts.edge_labels.resize(parts.edges.size(), "single");
    return Graph(parts);
}

} // namespace

TEST(CommonSubgraph, WithNoLabelInCommonIsEmpty)
{
    const Graph one({.vertices = 1, .vertex_labels = {"C"}});
    const Graph other({.vertices = 1, .vertex_labels = {"N"}});
    for (const bool connected : {false, true})
        expect_optimum(one, other, {.connected = connected}, 0);
}

TEST(CommonSubgraph, OfATriangleAndAPathIsTwoVerticesOrTwoEdges)
{
    expect_optimum(triangle(), path_of_three(), {}, 2);
    expect_optimum(triangle(), path_of_three(), {.edges = true}, 2);
}

TEST(CommonSubgraph, OfATriangleAndAStarIsTwoEdgesThoughTheirLineGraphsAreEqual)
{
    expect_optimum(triangle(), Graph({.vertices = 4, .edges = {{0, 1}, {0, 2}, {0, 3}}}), {.edges = true}, 2);
}

TEST(CommonSubgraph, OfTwoRingsWithSideChainsHasEightEdgesWhateverTheOptions)
{
    for (const bool connected : {false, true})
        for (const std::uint64_t seed : {0, 1})
            expect_optimum(ring_with({{5, 6}, {6, 7}, {6, 8}}), ring_with({{5, 6}, {6, 7}, {7, 8}}),
                           {.connected = connected, .edges = true, .seed = seed}, 8);
}

TEST(CommonSubgraph, TellsEveryLabelFromNoLabelAndFromNoEdge)
{
    const Graph plain({.vertices = 2, .edges = {{0, 1}}});
    for (const char* label : {"unlabelled", "none", "0", "-1"}) {
        const Graph labelled({.vertices = 2, .edges = {{0, 1}}, .edge_labels = {label}});
        expect_optimum(labelled, labelled, {}, 2);
        expect_optimum(labelled, plain, {}, 1);
        expect_optimum(labelled, Graph({.vertices = 2}), {}, 1);
    }
}

TEST(CommonSubgraph, TakesAnEdgeAsBothArcs)
{
    const Graph edge({.vertices = 2, .edges = {{0, 1}}});
    const Graph arc({.vertices = 2, .directed = true, .edges = {{0, 1}}});
    const Graph arcs({.vertices = 2, .directed = true, .edges = {{0, 1}, {1, 0}}});
    expect_optimum(edge, arcs, {}, 2);
    expect_optimum(edge, arc, {}, 1);
    expect_optimum(edge, arcs, {.edges = true}, 2);
    expect_optimum(edge, arc, {.edges = true}, 1);
}

TEST(CommonSubgraph, DecidesSizesAtTheExtremes)
{
    for (const Graph& graph : {Graph(), triangle()}) {
        EXPECT_EQ(maximum_common_subgraph(graph, graph, {.decide = 0, .verify = true}).status,
                  Status::solved);
        const McsResult result = maximum_common_subgraph(
            graph, graph, {.decide = std::numeric_limits<std::size_t>::max(), .verify = true});
        EXPECT_EQ(result.status, Status::infeasible);
        EXPECT_TRUE(result.verified);
    }
}

TEST(CommonSubgraph, CountsOnlyFromADecidedSize)
{
    EXPECT_THROW(maximum_common_subgraph(triangle(), triangle(), {.count = true}), InputError);
    EXPECT_THROW(
        maximum_common_subgraph(triangle(), triangle(), {.decide = 1, .on_solution = [](const Mapping&) {}}),
        InputError);
}

TEST(CommonSubgraph, TwinsAreTakenInOrderAndTheProofJustifiesThat)
{
    // Without that, each order of the 20 leaves would be tried.
    const auto stars = [](const std::vector<Vertex>& sizes) {
        GraphParts parts;
        for (const Vertex leaves : sizes) {
            const Vertex centre = parts.vertices++;
            while (parts.vertices <= centre + leaves)
                parts.edges.push_back({centre, parts.vertices++});
        }
        return Graph(parts);
    };
    const Folder folder;
    const McsResult result = maximum_common_subgraph(stars({20, 10}), stars({15, 15}),
                                                     {.edges = true, .prove = folder / "c", .verify = true});
    EXPECT_EQ(result.edges, 25U);
    EXPECT_LT(result.nodes, 10'000U);
    EXPECT_THAT(folder.read("c.pbp"), testing::HasSubstr("\ndom "));
}

TEST(CommonSubgraph, FindsATriangleInALargeSparseGraph)
{
    // Arcs between even and odd vertices hold no triangle.
    GraphParts parts{.vertices = 34'000, .directed = true};
    run::Random random(1);
    while (parts.edges.size() < 360'000)
        parts.edges.push_back({2 * random.below(17'000), 1 + 2 * random.below(17'000)});
    parts.vertices += 3;
    parts.edges.insert(parts.edges.end(), {{34'000, 34'001}, {34'001, 34'002}, {34'002, 34'000}});
    const Graph large(parts);
    const Graph cycle({.vertices = 3, .directed = true, .edges = {{0, 1}, {1, 2}, {2, 0}}});
    EXPECT_EQ(maximum_common_subgraph(cycle, large).mapping.size(), 3U);
    EXPECT_EQ(maximum_common_subgraph(large, cycle, {.connected = true}).mapping.size(), 3U);
    EXPECT_THAT(message_of<InputError>([&] { maximum_common_subgraph(large, large, {.verify = true}); }),
                testing::HasSubstr("above the limit of 500 million"));
    EXPECT_THAT(
        message_of<InputError>([&] { maximum_common_subgraph(cycle, large, {.method = McsMethod::clique}); }),
        testing::HasSubstr("above the limit of 32768"));
}

TEST(CommonSubgraph, TheModelStatesTheProblemAlone)
{
    const Folder folder;
    const Graph edge({.vertices = 2, .edges = {{0, 1}}});
    const Graph twins({.vertices = 2});
    for (const McsMethod method : {McsMethod::split, McsMethod::clique}) {
        maximum_common_subgraph(edge, twins, {.method = method, .prove = folder / "c"});
        EXPECT_EQ(folder.read("c.opb"), "min: 1 x0_null 1 x1_null ;\n"
                                        "1 x0_0 1 x0_1 1 x0_null >= 1 ;\n"
                                        "1 x1_0 1 x1_1 1 x1_null >= 1 ;\n"
                                        "1 ~x0_0 1 ~x0_1 1 ~x0_null >= 2 ;\n"
                                        "1 ~x1_0 1 ~x1_1 1 ~x1_null >= 2 ;\n"
                                        "1 ~x0_0 1 ~x1_0 >= 1 ;\n"
                                        "1 ~x0_1 1 ~x1_1 >= 1 ;\n"
                                        "1 ~x0_0 1 x1_null >= 1 ;\n"
                                        "1 ~x1_0 1 x0_null >= 1 ;\n"
                                        "1 ~x0_1 1 x1_null >= 1 ;\n"
                                        "1 ~x1_1 1 x0_null >= 1 ;\n");
    }
}

TEST(CommonSubgraph, NamesAndLabelsStayOutOfTheProof)
{
    const Folder folder;
    const Graph graph({.vertices = 3,
                       .edges = {{0, 2}},
                       .edge_labels = {"zebra;"},
                       .vertex_labels = {"zebra\n", "", "%zebra"},
                       .names = {"zebra;\na >= 1;", "2", "\"zebra\" \xc3\xa9"}});
    maximum_common_subgraph(graph, graph, {.prove = folder / "c", .verbose_proofs = true});
    EXPECT_THAT(folder.read("c.opb") + folder.read("c.pbp"), testing::Not(testing::HasSubstr("zebra")));
    EXPECT_EQ(verify_certificate(folder / "c", graph, graph).mcs.value().mapping,
              (Mapping{{0, 0}, {1, 1}, {2, 2}}));
}

TEST(CommonSubgraph, CallsThatRunAtOnceRepeatEachOtherExactly)
{
    const Graph first = generate::random_graph(24, 0.3, 1);
    const Graph second = generate::random_graph(24, 0.3, 2);
    const auto solve = [&] { return maximum_common_subgraph(first, second, {.seed = 5}); };
    auto other = std::async(std::launch::async, solve);
    const McsResult here = solve();
    const McsResult there = other.get();
    EXPECT_GT(here.nodes, 1000U);
    EXPECT_EQ(here.nodes, there.nodes);
    EXPECT_EQ(here.mapping, there.mapping);
}

} // namespace gss::test::common
