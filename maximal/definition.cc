#include "maximal/definition.hh"

#include "gss/error.hh"
#include "gss/graph/data.hh"

#include <algorithm>

namespace gss::maximal {

Graph counted_graph(const Graph& input, bool complement, run::Watch& watch)
{
    constexpr std::uint64_t most_edges = 50'000'000;
    Graph graph = undirected(input, watch);
    if (!complement)
        return graph;
    const std::uint64_t size = graph.vertex_count();
    const std::uint64_t edges = size * (size - 1) / 2 - (graph.edge_count() - graph.loop_count());
    if (edges > most_edges)
        throw InputError(about(input.source(), "the complement has " + std::to_string(edges) +
                                                   " edges, above a count's limit of " +
                                                   std::to_string(most_edges)));
    GraphParts parts{.vertices = graph.vertex_count(), .source = input.source()};
    parts.edges.reserve(edges);
    for (Vertex v = 0; v < size; ++v) {
        for (Vertex u = 0; u < v; ++u)
            if (!graph.has_edge(v, u))
                parts.edges.push_back({v, u});
        watch.spend(20 * run::Work{v});
    }
    return build_graph(std::move(parts), watch);
}

std::string fault_in(const Graph& graph, std::span<const Vertex> clique)
{
    if (clique.empty())
        return graph.vertex_count() == 0 ? "" : "it is empty";
    for (std::size_t i = 0; i < clique.size(); ++i)
        for (const Vertex u : clique.first(i))
            if (!graph.has_edge(u, clique[i]))
                return "two of its vertices are not adjacent";
    const Vertex slightest =
        std::ranges::min(clique, {}, [&](Vertex v) { return graph.neighbours(v).size(); });
    for (const Vertex u : graph.neighbours(slightest))
        if (std::ranges::all_of(clique, [&](Vertex v) { return v != u && graph.has_edge(u, v); }))
            return "another vertex could join it";
    return {};
}

QuickTest::QuickTest(Graph graph) : graph_(std::move(graph))
{
    constexpr Vertex most_vertices = 8192;
    if (graph_.vertex_count() > most_vertices)
        return;
    width_ = (graph_.vertex_count() + 63) / 64;
    rows_.resize(width_ * graph_.vertex_count());
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
        const auto set = [&](Vertex u) { rows_[v * width_ + u / 64] |= std::uint64_t{1} << (u % 64); };
        set(v);
        std::ranges::for_each(graph_.neighbours(v), set);
    }
}

/// A maximal clique is exactly what all of its rows share. Its vertices are in increasing order.
bool QuickTest::accepts(std::span<const Vertex> clique) const
{
    if (rows_.empty())
        return fault_in(graph_, clique).empty();
    std::size_t next = 0;
    for (std::size_t word = 0; word < width_; ++word) {
        std::uint64_t shared = ~std::uint64_t{0};
        for (const Vertex v : clique)
            shared &= rows_[v * width_ + word];
        for (; next < clique.size() && clique[next] / 64 == word; ++next)
            shared ^= std::uint64_t{1} << (clique[next] % 64);
        if (shared != 0)
            return false;
    }
    return true;
}

} // namespace gss::maximal
