#include "mcs/definition.hh"

#include "gss/io/text.hh"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>

namespace gss::mcs {

namespace {

std::vector<Edge> common_edges(const Instance& instance, const Mapping& mapping)
{
    const std::vector<Vertex> images = images_under(instance, mapping);
    std::vector<Edge> common;
    for (const auto& [a, u] : mapping)
        for (const Vertex b : instance.first.neighbours(a))
            if ((instance.directed() || a <= b) && is_common(instance, images, {a, b}))
                common.push_back({a, b});
    return common;
}

std::string vertex_of(const Graph& graph, Vertex v, const std::string& which)
{
    return "vertex " + io::excerpt(graph.name(v)) + " of the " + which + " graph";
}

std::string fault_in_vertices(const Instance& instance, const Mapping& mapping)
{
    std::vector<bool> is_mapped(instance.first.vertex_count());
    std::vector<bool> is_image(instance.second.vertex_count());
    for (const auto& [a, u] : mapping) {
        if (is_mapped[a])
            return vertex_of(instance.first, a, "first") + " is mapped twice";
        if (is_image[u])
            return vertex_of(instance.second, u, "second") + " is used twice";
        if (instance.first.vertex_label(a) != instance.second.vertex_label(u))
            return vertex_of(instance.first, a, "first") + " and its image have different labels";
        is_mapped[a] = is_image[u] = true;
    }
    return {};
}

/// An edge between mapped vertices of the first graph that is not common.
std::string lost_edge(const Instance& instance, const Mapping& mapping, const std::string& which)
{
    const std::vector<Vertex> images = images_under(instance, mapping);
    for (const auto& [a, u] : mapping)
        for (const Vertex b : instance.first.neighbours(a))
            if (images[b] != no_vertex && !is_common(instance, images, {a, b}))
                return "the edge from " + vertex_of(instance.first, a, which) + " to " +
                       io::excerpt(instance.first.name(b)) + " is not preserved";
    return {};
}

std::string fault_in_edges(const Instance& instance, const Mapping& mapping)
{
    if (instance.edges) {
        std::vector<bool> is_end(instance.first.vertex_count());
        for (const Edge edge : common_edges(instance, mapping))
            is_end[edge.from] = is_end[edge.to] = true;
        for (const auto& [a, u] : mapping)
            if (!is_end[a])
                return vertex_of(instance.first, a, "first") + " lies on no common edge";
        return {};
    }
    Mapping inverse;
    for (const auto& [a, u] : mapping)
        inverse.emplace_back(u, a);
    const std::string fault = lost_edge(instance, mapping, "first");
    return fault.empty() ? lost_edge({instance.second, instance.first}, inverse, "second") : fault;
}

bool is_connected(const Instance& instance, const Mapping& mapping)
{
    boost::disjoint_sets_with_storage<> components(instance.first.vertex_count());
    for (const Edge edge : common_edges(instance, mapping))
        components.union_set(edge.from, edge.to);
    return std::ranges::all_of(mapping, [&](const auto& pair) {
        return components.find_set(pair.first) == components.find_set(mapping[0].first);
    });
}

} // namespace

std::vector<Edge> edges_of(const Graph& graph, bool directed)
{
    std::vector<Edge> edges;
    for (Vertex a = 0; a < graph.vertex_count(); ++a)
        for (const Vertex b : graph.neighbours(a))
            if (directed || a <= b)
                edges.push_back({a, b});
    return edges;
}

std::vector<Vertex> images_under(const Instance& instance, const Mapping& mapping)
{
    std::vector<Vertex> images(instance.first.vertex_count(), no_vertex);
    for (const auto& [a, u] : mapping)
        images[a] = u;
    return images;
}

bool is_common(const Instance& instance, const std::vector<Vertex>& images, Edge edge)
{
    const Vertex u = images[edge.from];
    const Vertex v = images[edge.to];
    return u != no_vertex && v != no_vertex && instance.second.has_edge(u, v) &&
           instance.first.edge_label(edge.from, edge.to) == instance.second.edge_label(u, v);
}

std::size_t size_of(const Instance& instance, const Mapping& mapping)
{
    return instance.edges ? common_edges(instance, mapping).size() : mapping.size();
}

std::size_t most_size(const Instance& instance)
{
    const auto size = [&](const Graph& graph) -> std::size_t {
        if (!instance.edges)
            return graph.vertex_count();
        return instance.directed() && !graph.directed() ? 2 * graph.edge_count() - graph.loop_count()
                                                        : graph.edge_count();
    };
    return std::min(size(instance.first), size(instance.second));
}

std::string fault_in(const Instance& instance, const Mapping& mapping)
{
    std::string fault = fault_in_vertices(instance, mapping);
    if (fault.empty())
        fault = fault_in_edges(instance, mapping);
    if (fault.empty() && instance.connected && !is_connected(instance, mapping))
        fault = "the common subgraph is not connected";
    return fault;
}

} // namespace gss::mcs
