#include "gss/build.hh"

#include <boost/graph/adjacency_list.hpp>
#include <gtest/gtest.h>

#include <array>
#include <list>
#include <tuple>

namespace gss::test {

TEST(Building, AnyRangeOfPairsIsAGraph)
{
    const std::list<std::tuple<long, short>> pairs{{0, 3}, {3, 1}};
    const Graph graph = graph_from_edges(pairs);
    EXPECT_EQ(graph.vertex_count(), 4U);
    EXPECT_TRUE(graph.has_edge(1, 3) && graph.has_edge(3, 0));

    const Graph arcs =
        graph_from_edges(std::array{Edge{0, 1}}, {.vertices = 3, .directed = true, .weights = {4, 5, 6}});
    EXPECT_TRUE(arcs.has_edge(0, 1) && !arcs.has_edge(1, 0));
    EXPECT_EQ(arcs.weight(2), 6);
}

TEST(Building, AVertexThatWouldWrapIsRefused)
{
    EXPECT_THROW(graph_from_edges(std::array{std::pair{0, -1}}), InputError);
    EXPECT_THROW(graph_from_edges(std::array{std::pair{0LL, 1LL << 32}}), InputError);
}

TEST(Building, ABoostGraphKeepsItsOrderAndDirection)
{
    boost::adjacency_list<boost::vecS, boost::listS, boost::directedS> source;
    const std::array made{add_vertex(source), add_vertex(source), add_vertex(source)};
    add_edge(made[2], made[0], source);
    const Graph graph = graph_from_boost(source);
    EXPECT_EQ(graph.vertex_count(), 3U);
    EXPECT_EQ(graph.edge_count(), 1U);
    EXPECT_TRUE(graph.directed() && graph.has_edge(2, 0));
}

} // namespace gss::test
