#include "gss/error.hh"
#include "gss/graph/lists.hh"
#include "gss/io/text.hh"

#include <algorithm>
#include <limits>
#include <unordered_map>

namespace gss {

namespace {

void check_length(std::size_t length, std::size_t needed, const std::string& what)
{
    if (length != 0 && length != needed)
        throw InputError("the graph needs " + std::to_string(needed) + " " + what + ", but has " +
                         std::to_string(length));
}

void check_sizes(const GraphParts& parts)
{
    if (parts.vertices > Graph::max_vertices)
        throw InputError(std::to_string(parts.vertices) + " vertices are above the limit of " +
                         std::to_string(Graph::max_vertices));
    check_length(parts.edge_labels.size(), parts.edges.size(), "edge labels");
    check_length(parts.vertex_labels.size(), parts.vertices, "vertex labels");
    check_length(parts.weights.size(), parts.vertices, "weights");
    check_length(parts.names.size(), parts.vertices, "names");
    check_length(parts.numbers.size(), parts.vertices, "numbers");
    Vertex highest = 0;
    for (const auto [from, to] : parts.edges)
        highest = std::max({highest, from, to});
    if (highest >= parts.vertices && !parts.edges.empty())
        throw InputError("an edge ends at vertex " + std::to_string(highest) + ", but the graph's " +
                         std::to_string(parts.vertices) + " vertices are numbered from 0");
}

void attach_labels(Graph::Data& data, const OnClash& on_clash, run::Watch& watch)
{
    GraphParts& parts = data.parts;
    constexpr auto unset = std::numeric_limits<std::uint32_t>::max();
    data.labels.assign(data.targets.size(), unset);
    std::unordered_map<std::string_view, std::uint32_t> numbers;
    for (std::size_t i = 0; i < parts.edges.size(); ++i) {
        const auto [from, to] = parts.edges[i];
        const auto [entry, is_new] =
            numbers.try_emplace(parts.edge_labels[i], static_cast<std::uint32_t>(numbers.size()));
        if (is_new)
            data.label_texts.push_back(parts.edge_labels[i]);
        std::uint32_t& label = data.labels[data.find(from, to)];
        if (label != unset && label != entry->second) {
            const std::string fault = "the edge from '" + io::excerpt(data.name(from)) + "' to '" +
                                      io::excerpt(data.name(to)) + "' is given two different labels";
            if (!on_clash)
                throw InputError(about(parts.source, fault));
            if (on_clash(i, fault) == LabelClash::drops_labels) {
                parts.source.edge_label = "none";
                data.labels = std::vector<std::uint32_t>();
                return;
            }
        }
        label = entry->second;
        if (!parts.directed)
            data.labels[data.find(to, from)] = label;
        watch.spend(20 * work_per_edge);
    }
}

} // namespace

Graph build_graph(GraphParts parts, run::Watch& watch, const OnClash& on_clash)
{
    check_sizes(parts);
    auto data = std::make_shared<Graph::Data>();
    data->parts = std::move(parts);
    build_lists(*data, watch);
    if (!data->parts.edge_labels.empty())
        attach_labels(*data, on_clash, watch);
    data->parts.edges = std::vector<Edge>();
    data->parts.edge_labels = std::vector<std::string>();
    return Graph(std::move(data));
}

GraphParts parts_of(const Graph& graph, run::Watch& watch)
{
    const Graph::Data& data = graph.data();
    GraphParts parts = data.parts;
    parts.edges.reserve(data.targets.size());
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
        for (const Vertex u : graph.neighbours(v)) {
            parts.edges.push_back({v, u});
            watch.spend(work_per_edge);
        }
    for (const std::uint32_t label : data.labels)
        parts.edge_labels.push_back(data.label_texts[label]);
    return parts;
}

Graph undirected(const Graph& graph, run::Watch& watch)
{
    if (!graph.directed())
        return graph;
    GraphParts parts{.vertices = graph.vertex_count(), .source = graph.source()};
    parts.edges.reserve(graph.edge_count());
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
        for (const Vertex u : graph.neighbours(v)) {
            parts.edges.push_back({v, u});
            watch.spend(work_per_edge);
        }
    return build_graph(std::move(parts), watch);
}

} // namespace gss
