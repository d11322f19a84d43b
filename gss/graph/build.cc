#include "gss/error.hh"
#include "gss/graph/data.hh"
#include "gss/io/text.hh"

#include <algorithm>
#include <functional>
#include <limits>
#include <numeric>
#include <unordered_map>

namespace gss {

namespace {

constexpr run::Work work_per_edge = 4;

void check_length(std::size_t length, std::size_t needed, const std::string& what)
{
    if (length != 0 && length != needed)
        throw InputError("the graph needs " + std::to_string(needed) + " " + what + ", but has " +
                         std::to_string(length));
}

void check_sizes(const GraphParts& parts)
{
    if (const auto fault = vertex_count_fault(parts.vertices))
        throw InputError(*fault);
    check_length(parts.edge_labels.size(), parts.edges.size(), "edge labels");
    check_length(parts.vertex_labels.size(), parts.vertices, "vertex labels");
    check_length(parts.weights.size(), parts.vertices, "weights");
    check_length(parts.names.size(), parts.vertices, "names");
    check_length(parts.numbers.size(), parts.vertices, "numbers");
}

/// Resizes in steps, because touching gigabytes of new memory takes longer than a stop may.
template <class T>
void grow(std::vector<T>& items, std::size_t size, run::Watch& watch)
{
    constexpr std::size_t step = 1 << 18;
    items.reserve(size);
    while (items.size() < size) {
        const std::size_t more = std::min(step, size - items.size());
        items.resize(items.size() + more);
        watch.spend(static_cast<run::Work>(more));
    }
}

/// A counting sort of the arcs by their tails.
void place_arcs(Graph::Data& data, run::Watch& watch)
{
    const GraphParts& parts = data.parts;
    // Shifted by one, `starts` serves as each list's cursor, and ends up in its final place.
    grow(data.starts, std::size_t{parts.vertices} + 2, watch);
    for (const auto [from, to] : parts.edges) {
        if (std::max(from, to) >= parts.vertices)
            throw InputError("an edge ends at vertex " + std::to_string(std::max(from, to)) +
                             ", but the graph's " + std::to_string(parts.vertices) +
                             " vertices are numbered from 0");
        ++data.starts[from + 2];
        data.starts[to + 2] += !parts.directed && from != to ? 1 : 0;
        watch.spend(work_per_edge);
    }
    std::partial_sum(data.starts.begin(), data.starts.end(), data.starts.begin());
    grow(data.targets, data.starts.back(), watch);
    for (const auto [from, to] : parts.edges) {
        data.targets[data.starts[from + 1]++] = to;
        if (!parts.directed && from != to)
            data.targets[data.starts[to + 1]++] = from;
        watch.spend(work_per_edge);
    }
    data.starts.pop_back();
}

/// Sorts each list, drops its repeats and counts the loops.
void tidy_lists(Graph::Data& data, run::Watch& watch)
{
    Vertex* const targets = data.targets.data();
    Vertex* kept = targets;
    for (Vertex v = 0; v + 1 < data.starts.size(); ++v) {
        Vertex* const begin = targets + data.starts[v];
        Vertex* end = targets + data.starts[v + 1];
        watch.spend(work_per_edge * (1 + end - begin));
        if (std::adjacent_find(begin, end, std::greater_equal{}) != end) {
            std::sort(begin, end);
            end = std::unique(begin, end);
        }
        data.loops += std::binary_search(begin, end, v) ? 1 : 0;
        data.starts[v] = static_cast<std::size_t>(kept - targets);
        kept = kept == begin ? end : std::copy(begin, end, kept);
    }
    data.starts.back() = static_cast<std::size_t>(kept - targets);
    data.targets.resize(data.starts.back());
}

void attach_labels(Graph::Data& data, LabelClash clash, run::Watch& watch)
{
    const GraphParts& parts = data.parts;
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
        if (label != unset && label != entry->second && clash == LabelClash::refused)
            throw InputError(about(parts.source, "the edge from '" + io::excerpt(data.name(from)) + "' to '" +
                                                     io::excerpt(data.name(to)) +
                                                     "' is given two different labels"));
        label = entry->second;
        if (!parts.directed)
            data.labels[data.find(to, from)] = label;
        watch.spend(20 * work_per_edge);
    }
}

} // namespace

std::optional<std::string> vertex_count_fault(std::uint64_t count)
{
    if (count <= Graph::max_vertices)
        return std::nullopt;
    return std::to_string(count) + " vertices are above the limit of " + std::to_string(Graph::max_vertices);
}

Graph build_graph(GraphParts parts, run::Watch& watch, LabelClash clash)
{
    check_sizes(parts);
    auto data = std::make_shared<Graph::Data>();
    data->parts = std::move(parts);
    place_arcs(*data, watch);
    tidy_lists(*data, watch);
    if (!data->parts.edge_labels.empty())
        attach_labels(*data, clash, watch);
    data->parts.edges = std::vector<Edge>();
    data->parts.edge_labels = std::vector<std::string>();
    return Graph(std::move(data));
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
