#include "gss/graph/data.hh"

namespace gss {

namespace {

/// Calls `visit` with the ends of each arc between the vertices, and their places among them.
template <class Visit>
void for_each_arc_among(const Graph& graph, std::span<const Vertex> vertices, run::Watch& watch,
                        const Visit& visit)
{
    constexpr Vertex absent = ~Vertex{0};
    std::vector<Vertex> place(graph.vertex_count(), absent);
    for (Vertex i = 0; i < vertices.size(); ++i)
        place[vertices[i]] = i;
    for (const Vertex v : vertices) {
        for (const Vertex u : graph.neighbours(v))
            if (place[u] != absent)
                visit(Edge{v, u}, Edge{place[v], place[u]});
        watch.spend(std::ssize(graph.neighbours(v)));
    }
}

} // namespace

Graph induced_on(const Graph& undirected, std::span<const Vertex> vertices, run::Watch& watch)
{
    GraphParts parts{.vertices = static_cast<Vertex>(vertices.size())};
    for_each_arc_among(undirected, vertices, watch, [&](Edge arc, Edge places) {
        if (arc.from < arc.to)
            parts.edges.push_back(places);
    });
    return build_graph(std::move(parts), watch);
}

Graph subgraph_on(const Graph& graph, std::span<const Vertex> vertices, run::Watch& watch)
{
    const GraphParts& whole = graph.data().parts;
    GraphParts parts{.vertices = static_cast<Vertex>(vertices.size()), .directed = graph.directed()};
    const auto pick = [&](const auto& all, auto& some) {
        for (std::size_t i = 0; i < vertices.size() && !all.empty(); ++i)
            some.push_back(all[vertices[i]]);
    };
    pick(whole.vertex_labels, parts.vertex_labels);
    pick(whole.weights, parts.weights);
    pick(whole.names, parts.names);
    pick(whole.numbers, parts.numbers);
    for (std::size_t i = 0; i < vertices.size() && whole.names.empty() && whole.numbers.empty(); ++i)
        parts.numbers.push_back(whole.first_number + vertices[i]);
    const bool has_labels = graph.has_edge_labels();
    for_each_arc_among(graph, vertices, watch, [&](Edge arc, Edge places) {
        parts.edges.push_back(places);
        if (has_labels)
            parts.edge_labels.emplace_back(graph.edge_label(arc.from, arc.to));
    });
    return build_graph(std::move(parts), watch);
}

} // namespace gss
