#include "tests/support/common_subgraphs.hh"

#include <algorithm>
#include <numeric>
#include <set>

namespace gss::test {

namespace {

std::optional<std::string_view> arc_label(const Graph& graph, Vertex from, Vertex to)
{
    return graph.has_edge(from, to) ? std::optional(graph.edge_label(from, to)) : std::nullopt;
}

void extend_in_every_way(const Graph& first, const Graph& second, const McsOptions& options, Mapping& mapping,
                         std::map<Mapping, std::size_t>& solutions)
{
    if (const auto value = value_by_definition(first, second, options, mapping))
        solutions[mapping] = *value;
    for (Vertex a = mapping.empty() ? 0 : mapping.back().first + 1; a < first.vertex_count(); ++a)
        for (Vertex u = 0; u < second.vertex_count(); ++u)
            if (first.vertex_label(a) == second.vertex_label(u) &&
                std::ranges::count(mapping, u, &Mapping::value_type::second) == 0) {
                mapping.emplace_back(a, u);
                extend_in_every_way(first, second, options, mapping, solutions);
                mapping.pop_back();
            }
}

bool is_one_to_one(const Mapping& mapping)
{
    for (std::size_t i = 0; i < mapping.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (mapping[j].first >= mapping[i].first || mapping[j].second == mapping[i].second)
                return false;
    return true;
}

GraphParts parts_from(const Shape& shape, const std::vector<unsigned>& labels,
                      const std::vector<std::vector<unsigned>>& arcs)
{
    GraphParts parts{.vertices = shape.vertices, .directed = shape.directed};
    for (Vertex v = 0; v < shape.vertices; ++v) {
        parts.vertex_labels.push_back(shape.vertex_labels == 0 ? "" : std::to_string(labels[v]));
        for (Vertex u = 0; u < (shape.directed ? shape.vertices : v + 1); ++u)
            if (arcs[v][u] != 0) {
                parts.edges.push_back({v, u});
                parts.edge_labels.push_back(shape.edge_labels == 0 ? "" : std::to_string(arcs[v][u]));
            }
    }
    return parts;
}

} // namespace

std::optional<std::size_t> value_by_definition(const Graph& first, const Graph& second,
                                               const McsOptions& options, const Mapping& mapping)
{
    std::size_t edges = 0;
    std::vector<std::size_t> component(mapping.size());
    std::iota(component.begin(), component.end(), 0);
    std::vector<bool> on_edge(mapping.size());
    for (std::size_t i = 0; i < mapping.size(); ++i)
        for (std::size_t j = 0; j < mapping.size(); ++j) {
            const auto arc = arc_label(first, mapping[i].first, mapping[j].first);
            const bool same = arc == arc_label(second, mapping[i].second, mapping[j].second);
            if (first.vertex_label(mapping[i].first) != second.vertex_label(mapping[i].second) ||
                (!same && !options.edges))
                return {};
            if (!same || !arc)
                continue;
            edges += first.directed() || second.directed() || i <= j ? 1 : 0;
            on_edge[i] = on_edge[j] = true;
            std::ranges::replace(component, std::size_t{component[i]}, std::size_t{component[j]});
        }
    if (!is_one_to_one(mapping) || (options.edges && std::count(on_edge.begin(), on_edge.end(), false) > 0) ||
        (options.connected && std::set(component.begin(), component.end()).size() > 1))
        return {};
    return options.edges ? edges : mapping.size();
}

std::map<Mapping, std::size_t> solutions_by_brute_force(const Graph& first, const Graph& second,
                                                        const McsOptions& options)
{
    std::map<Mapping, std::size_t> solutions;
    Mapping mapping;
    extend_in_every_way(first, second, options, mapping, solutions);
    return solutions;
}

GraphParts random_parts(const Shape& shape, run::Random& random)
{
    // 0 is no arc, and any other number a label.
    const auto draw_arc = [&](double chance) {
        return random.chance(chance) ? 1 + random.below(shape.edge_labels) : 0;
    };
    std::vector arcs(shape.vertices, std::vector<unsigned>(shape.vertices));
    std::vector<unsigned> labels;
    for (Vertex v = 0; v < shape.vertices; ++v) {
        const Vertex twin = v > 0 && random.chance(shape.twin_chance) ? random.below(v) : v;
        labels.push_back(twin < v ? labels[twin] : random.below(shape.vertex_labels));
        arcs[v][v] = twin < v ? arcs[twin][twin] : draw_arc(shape.loop_chance);
        for (Vertex u = 0; u < v; ++u) {
            const bool copies = twin < v && u != twin;
            arcs[v][u] = copies ? arcs[twin][u] : draw_arc(shape.density);
            arcs[u][v] = copies                        ? arcs[u][twin]
                         : shape.directed && u != twin ? draw_arc(shape.density)
                                                       : arcs[v][u];
        }
    }
    return parts_from(shape, labels, arcs);
}

Graph renumbered(GraphParts parts, run::Random& random)
{
    std::vector<Vertex> numbers(parts.vertices);
    std::iota(numbers.begin(), numbers.end(), 0);
    random.shuffle(std::span(numbers));
    for (Edge& edge : parts.edges)
        edge = {numbers[edge.from], numbers[edge.to]};
    const std::vector<std::string> labels = parts.vertex_labels;
    for (std::size_t v = 0; v < labels.size(); ++v)
        parts.vertex_labels[numbers[v]] = labels[v];
    return Graph(std::move(parts));
}

std::string to_csv(const Graph& graph)
{
    std::string text;
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
        text.append(graph.name(v)).append(",,").append(graph.vertex_label(v)).append("\n");
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
        for (const Vertex u : graph.neighbours(v))
            if (graph.directed() || u <= v)
                text.append(graph.name(v))
                    .append(graph.directed() ? ">" : ",")
                    .append(graph.name(u))
                    .append(",")
                    .append(graph.edge_label(v, u))
                    .append("\n");
    return text;
}

} // namespace gss::test
