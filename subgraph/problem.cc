#include "subgraph/problem.hh"

#include "gss/graph/data.hh"

#include <string_view>
#include <unordered_map>

namespace gss::subgraph {

namespace {

/// Gives labels numbers from 1. Those that do not matter all get 1.
class LabelNumbers {
public:
    explicit LabelNumbers(bool labels_matter) : matter_(labels_matter) {}

    std::uint32_t of_vertex(const Graph& graph, Vertex v) { return matter_ ? of(graph.vertex_label(v)) : 1; }

    std::uint32_t of_arc(const Graph& graph, Vertex from, Vertex to)
    {
        return !graph.has_edge(from, to) ? 0 : matter_ ? of(graph.edge_label(from, to)) : 1;
    }

private:
    std::uint32_t of(std::string_view label)
    {
        return numbers_.try_emplace(label, static_cast<std::uint32_t>(numbers_.size() + 1)).first->second;
    }

    bool matter_;
    std::unordered_map<std::string_view, std::uint32_t> numbers_;
};

struct Numbering {
    LabelNumbers vertices;
    LabelNumbers arcs;
    bool is_plain;
};

Links links_of(const Graph& graph, bool links_loops, Numbering& numbering, run::Watch& watch)
{
    const Graph both_ways = undirected(graph, watch);
    Links links;
    links.starts.reserve(graph.vertex_count() + std::size_t{1});
    links.ends.reserve(2 * both_ways.edge_count());
    links.labels.resize(graph.vertex_count());
    links.loops.resize(graph.vertex_count());
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        links.labels[v] = numbering.vertices.of_vertex(graph, v);
        const auto neighbours = both_ways.neighbours(v);
        for (const Vertex u : neighbours) {
            if (u == v)
                links.loops[v] = numbering.arcs.of_arc(graph, v, v);
            if (u == v && !links_loops)
                continue;
            links.ends.push_back(u);
            if (!numbering.is_plain)
                links.arcs.push_back(
                    {numbering.arcs.of_arc(graph, v, u), numbering.arcs.of_arc(graph, u, v)});
        }
        links.starts.push_back(links.ends.size());
        watch.spend(static_cast<run::Work>(5 + neighbours.size() * (numbering.is_plain ? 2 : 50)));
    }
    return links;
}

} // namespace

Problem::Problem(const Instance& instance, run::Watch& watch)
    : induced(instance.question.induced), injectivity(instance.question.injectivity),
      occurrences(instance.question.target_occurs_less_than), ranges(instance.ranges),
      star_sizes(instance.pattern.vertex_count()), orders(star_sizes.size()), groups(star_sizes.size())
{
    ranges.resize(star_sizes.size());
    Numbering numbering{LabelNumbers(instance.keeps_vertex_labels), LabelNumbers(instance.keeps_edge_labels),
                        !instance.keeps_edge_labels && !instance.pattern.directed() &&
                            !instance.target.directed()};
    pattern = links_of(instance.pattern, false, numbering, watch);
    target = links_of(instance.target, !injective(), numbering, watch);

    for (Vertex a = 0; a < pattern.size(); ++a) {
        for (const Vertex& b : pattern.of(a))
            star_sizes[a] += is_in_star(pattern.arcs_to(b)) ? 1 : 0;
        if (injectivity == Injectivity::local)
            for (const Vertex b : instance.pattern.neighbours(a))
                groups[b].push_back(a);
    }
    for (const auto& [a, u] : instance.question.pins)
        ranges[a] = {std::max(ranges[a].first, u), std::min(ranges[a].end, u + 1)};
    for (std::uint32_t place = 0; const auto& [a, b] : instance.question.pattern_less_than) {
        orders[a].push_back({place, b, true});
        orders[b].push_back({place++, a, false});
    }
}

std::optional<Vertex> Problem::group_of(Vertex a, Vertex b) const
{
    for (const Vertex group : groups[a])
        if (std::ranges::binary_search(groups[b], group))
            return group;
    return {};
}

} // namespace gss::subgraph
