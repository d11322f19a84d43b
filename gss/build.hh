#pragma once

// Graphs from a caller's own data. `rest` gives whatever else the graph has, such as weights or labels.

#include "gss/error.hh"
#include "gss/graph.hh"

#include <algorithm>
#include <concepts>
#include <map>
#include <string>
#include <utility>

namespace gss {

/// From any range of pairs of integers: std::pair, std::array, std::tuple, or a struct of two. The graph has
/// the vertices up to the highest that occurs, or `rest.vertices` if that is more.
///
/// Throws InputError for a vertex that is negative or too large, and as `Graph` does.
template <class Edges>
Graph graph_from_edges(Edges&& pairs, GraphParts rest = {})
{
    const auto vertex = [&](std::integral auto number) {
        if (std::cmp_less(+number, 0) || std::cmp_greater_equal(+number, Graph::max_vertices))
            throw InputError("an edge ends at vertex " + std::to_string(number) +
                             ", but vertices go from 0 to " + std::to_string(Graph::max_vertices - 1));
        rest.vertices = std::max(rest.vertices, static_cast<Vertex>(number) + 1);
        return static_cast<Vertex>(number);
    };
    for (const auto& [from, to] : pairs)
        rest.edges.push_back({vertex(from), vertex(to)});
    return Graph(std::move(rest));
}

/// From a Boost.Graph that lists its vertices and edges, with its direction. Vertex i is the one at place i
/// of `vertices(graph)`, which in an `adjacency_list` on `vecS` is i itself.
template <class BoostGraph>
Graph graph_from_boost(const BoostGraph& graph, GraphParts rest = {})
{
    auto [vertex, last_vertex] = vertices(graph);
    std::map<std::remove_cvref_t<decltype(*vertex)>, Vertex> places;
    for (rest.vertices = 0; vertex != last_vertex; ++vertex)
        places.emplace_hint(places.end(), *vertex, rest.vertices++);
    for (auto [edge, last_edge] = edges(graph); edge != last_edge; ++edge)
        rest.edges.push_back({places.at(source(*edge, graph)), places.at(target(*edge, graph))});
    rest.directed = is_directed(graph);
    return Graph(std::move(rest));
}

} // namespace gss
