#include "gss/formats/assemble.hh"

#include "gss/formats/words.hh"

#include <algorithm>

namespace gss::formats {

namespace {

/// Drops what the options turn off, and gives the rest its full length.
void complete_lists(Reading& reading)
{
    GraphParts& parts = reading.parts;
    const auto complete = [](auto& items, const std::string& asked, std::size_t length, const auto& missing) {
        items.resize(items.empty() || asked == "none" ? 0 : length, missing);
    };
    complete(parts.vertex_labels, reading.options.vertex_label, parts.vertices, "");
    complete(parts.edge_labels, reading.options.edge_label, parts.edges.size(), "");
    complete(parts.weights, reading.options.weight, parts.vertices, 1);
    reading.label_lines.resize(parts.edge_labels.size());
}

/// Among arcs, an edge is both arcs. Returns how many different edges that holds for.
std::size_t settle_direction(Reading& reading)
{
    GraphParts& parts = reading.parts;
    if (reading.is_arc.empty())
        return 0;
    reading.is_arc.resize(parts.edges.size());
    parts.directed = std::ranges::find(reading.is_arc, true) != reading.is_arc.end();
    std::vector<std::pair<Vertex, Vertex>> two_way;
    for (std::size_t i = 0; parts.directed && i < reading.is_arc.size(); ++i) {
        const Edge edge = parts.edges[i];
        if (reading.is_arc[i] || edge.from == edge.to)
            continue;
        two_way.emplace_back(std::minmax(edge.from, edge.to));
        reading.add_edge(edge.to, edge.from);
        if (!parts.edge_labels.empty()) {
            parts.edge_labels.push_back(parts.edge_labels[i]);
            reading.label_lines.push_back(reading.label_lines[i]);
        }
    }
    std::ranges::sort(two_way);
    return static_cast<std::size_t>(std::ranges::unique(two_way).begin() - two_way.begin());
}

/// Numbers that were only assumed to be labels turn out to be weights if an edge has two.
Graph build_with_labels(Reading& reading, run::Watch& watch)
{
    const std::string& column = reading.assumed_labels;
    const bool may_be_weights =
        !column.empty() && std::ranges::all_of(reading.parts.edge_labels, [](const std::string& label) {
            return label.empty() || number_in<double>(label);
        });
    bool are_weights = false;
    Graph graph =
        build_graph(std::move(reading.parts), watch, [&](std::size_t edge, const std::string& fault) {
            if (reading.later_label_wins)
                return LabelClash::later_wins;
            if (!may_be_weights)
                throw Malformed{fault + ": to drop the labels, use --edge-label none",
                                reading.label_lines[edge]};
            are_weights = true;
            return LabelClash::drops_labels;
        });
    if (are_weights)
        reading.note(column +
                     " is taken for weights, and dropped, because an edge is given two different ones");
    else if (!column.empty())
        reading.note(column + " is taken for the edges' labels: if it holds weights, or is to be dropped, "
                              "use --edge-label none");
    return graph;
}

} // namespace

void assemble(Reading& reading, GraphFile& file, run::Watch& watch)
{
    complete_lists(reading);
    const std::size_t listed = reading.parts.edges.size();
    file.two_way_edges = settle_direction(reading);
    file.graph = build_with_labels(reading, watch);
    if (file.two_way_edges > 0)
        reading.note("the file has both arcs and edges: each edge is read as two arcs");
    if (const std::size_t kept = file.graph.edge_count() - file.two_way_edges;
        listed > kept && !reading.repeats_are_usual)
        reading.note("repeated edges are merged: " + std::to_string(listed - kept) + " of " +
                     std::to_string(listed));
}

} // namespace gss::formats
