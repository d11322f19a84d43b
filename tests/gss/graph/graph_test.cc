#include "gss/graph.hh"

#include "gss/error.hh"
#include "gss/run/random.hh"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <limits>

namespace gss::test {

using testing::ElementsAre;

TEST(Graph, SortsNeighboursAndCountsARepeatedEdgeOnce)
{
    const Graph graph({.vertices = 4, .edges = {{2, 0}, {0, 3}, {0, 1}, {0, 2}, {2, 2}, {2, 2}}});
    EXPECT_THAT(std::vector(graph.neighbours(0).begin(), graph.neighbours(0).end()), ElementsAre(1, 2, 3));
    EXPECT_THAT(std::vector(graph.neighbours(2).begin(), graph.neighbours(2).end()), ElementsAre(0, 2));
    EXPECT_EQ(graph.edge_count(), 4U);
    EXPECT_EQ(graph.loop_count(), 1U);
    EXPECT_TRUE(graph.has_edge(3, 0));
    EXPECT_FALSE(graph.has_edge(3, 1));
}

TEST(Graph, KeepsTheDirectionAndLabelOfEachArc)
{
    const Graph graph(
        {.vertices = 3, .directed = true, .edges = {{0, 1}, {1, 0}, {1, 2}}, .edge_labels = {"a", "b", "a"}});
    EXPECT_EQ(graph.edge_count(), 3U);
    EXPECT_FALSE(graph.has_edge(2, 1));
    EXPECT_EQ(graph.edge_label(0, 1), "a");
    EXPECT_EQ(graph.edge_label(1, 0), "b");
    EXPECT_EQ(graph.edge_label(2, 1), "");
}

TEST(Graph, KeepsWhatItsVerticesCarry)
{
    constexpr auto heaviest = std::numeric_limits<std::int64_t>::max();
    const Graph graph({.vertices = 2,
                       .edges = {{0, 1}},
                       .edge_labels = {"double"},
                       .vertex_labels = {"C", "O"},
                       .weights = {heaviest, -3},
                       .names = {"left", "right"}});
    EXPECT_EQ(graph.edge_label(1, 0), "double");
    EXPECT_EQ(graph.vertex_label(1), "O");
    EXPECT_EQ(graph.weight(0), heaviest);
    EXPECT_EQ(graph.name(1), "right");

    const Graph bare({.vertices = 2, .first_number = 1});
    EXPECT_EQ(bare.name(1), "2");
    EXPECT_EQ(bare.weight(1), 1);
    EXPECT_EQ(bare.vertex_label(1), "");
}

TEST(Graph, NumbersMayHaveGaps)
{
    const Graph graph({.vertices = 2, .numbers = {7, 3}});
    EXPECT_FALSE(graph.named());
    EXPECT_EQ(graph.name(0), "7");
    EXPECT_EQ(graph.name(1), "3");
}

TEST(Graph, RefusesPartsThatDoNotFit)
{
    EXPECT_THROW(Graph({.vertices = 2, .edges = {{0, 2}}}), InputError);
    EXPECT_THROW(Graph({.vertices = 2, .weights = {1}}), InputError);
    EXPECT_THROW(Graph({.vertices = 2, .names = {"a", "a"}}), InputError);
    EXPECT_THROW(Graph({.vertices = 2, .numbers = {4, 4}}), InputError);
    EXPECT_THROW(Graph({.vertices = 2, .numbers = {4}}), InputError);
    EXPECT_THROW(Graph({.vertices = 2, .edges = {{0, 1}, {1, 0}}, .edge_labels = {"a", "b"}}), InputError);
    EXPECT_THROW(Graph({.vertices = Graph::max_vertices + 1}), InputError);
}

TEST(Graph, LargeOnesHaveTheListsThatSortingGives)
{
    run::Random random(1);
    for (const Vertex vertices : {8193U, 65536U, 5'000'001U}) {
        GraphParts parts{.vertices = vertices, .directed = vertices == 65536};
        std::vector<std::pair<Vertex, Vertex>> arcs;
        for (unsigned i = 0; i < 70'000; ++i) {
            const Edge edge{i % 3 == 0 ? vertices - 1 : random.below(vertices),
                            vertices - 1 - random.below(i % 2 == 0 ? vertices : 9)};
            parts.edges.push_back(edge);
            arcs.emplace_back(edge.from, edge.to);
            if (!parts.directed)
                arcs.emplace_back(edge.to, edge.from);
        }
        std::ranges::sort(arcs);
        arcs.erase(std::ranges::unique(arcs).begin(), arcs.end());
        const Graph graph(parts);
        std::vector<std::pair<Vertex, Vertex>> listed;
        for (Vertex v = 0; v < vertices; ++v)
            for (const Vertex u : graph.neighbours(v))
                listed.emplace_back(v, u);
        EXPECT_TRUE(listed == arcs) << vertices;
    }
}

} // namespace gss::test
