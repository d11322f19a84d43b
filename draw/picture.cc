#include "draw/picture.hh"

#include "draw/circle.hh"
#include "draw/layout.hh"
#include "draw/neighbourhood.hh"
#include "draw/svg.hh"
#include "gss/graph/data.hh"
#include "gss/io/text.hh"

#include <algorithm>
#include <array>
#include <cmath>
#include <filesystem>
#include <map>
#include <set>

namespace gss::draw {

namespace {

/// With given places, a picture has room for far more.
std::vector<Vertex> shown_of(const Subject& subject, std::span<const Vertex> solution, run::Watch& watch)
{
    constexpr Vertex most_with_places = 5000;
    if (subject.places.empty() || subject.graph.vertex_count() > most_with_places)
        return shown_around(subject.graph, solution, watch);
    std::vector<Vertex> shown(solution.begin(), solution.end());
    const std::set<Vertex> first(solution.begin(), solution.end());
    for (Vertex v = 0; v < subject.graph.vertex_count(); ++v)
        if (!first.contains(v))
            shown.push_back(v);
    return shown;
}

/// Scales them to the page, with y upwards. The nodes shrink until half of them are clear of all others.
void put_at(Panel& panel, std::span<const Point> places)
{
    constexpr double least_radius = 3;
    const double page = std::clamp(90 * std::sqrt(static_cast<double>(panel.nodes.size())), 200.0, 1100.0);
    const Point origin = places[panel.nodes[0].vertex];
    Point low;
    Point high;
    for (Panel::Node& node : panel.nodes) {
        node.place = {places[node.vertex].x - origin.x, origin.y - places[node.vertex].y};
        low = {std::min(low.x, node.place.x), std::min(low.y, node.place.y)};
        high = {std::max(high.x, node.place.x), std::max(high.y, node.place.y)};
    }
    const double extent = std::max({high.x - low.x, high.y - low.y, 1e-100});
    for (Panel::Node& node : panel.nodes)
        node.place = {node.place.x / extent * page, node.place.y / extent * page};
    std::vector<double> gaps;
    for (const Panel::Node& node : panel.nodes) {
        double& gap = gaps.emplace_back(page);
        for (const Panel::Node& other : panel.nodes)
            gap = &other == &node
                      ? gap
                      : std::min(gap, std::hypot(node.place.x - other.place.x, node.place.y - other.place.y));
    }
    std::ranges::sort(gaps);
    panel.radius = std::clamp(0.45 * gaps[gaps.size() / 2], least_radius, panel.radius);
}

Panel panel_of(const Subject& subject, std::span<const Vertex> solution, run::Watch& watch)
{
    const Graph& graph = subject.graph;
    Panel panel{std::filesystem::path(graph.source().file).filename(), {}, {}};
    for (const Vertex v : shown_of(subject, solution, watch))
        panel.nodes.push_back(
            {v, subject.name ? subject.name(v) : graph.name(v), std::string(graph.vertex_label(v))});
    for (std::size_t i = 0; i < panel.nodes.size(); ++i)
        for (std::size_t j = graph.directed() ? 0 : i; j < panel.nodes.size(); ++j)
            if (const Vertex from = panel.nodes[i].vertex, to = panel.nodes[j].vertex;
                graph.has_edge(from, to))
                panel.links.push_back({i, j, std::string(graph.edge_label(from, to)), graph.directed()});
    if (panel.nodes.size() < graph.vertex_count())
        panel.title += (panel.title.empty() ? "" : ": ") + std::to_string(panel.nodes.size()) + " of " +
                       std::to_string(graph.vertex_count()) + " vertices";
    return panel;
}

Panel::Node* node_of(Panel& panel, Vertex v)
{
    const auto found = std::ranges::find(panel.nodes, v, &Panel::Node::vertex);
    return found == panel.nodes.end() ? nullptr : &*found;
}

/// The arcs of the first graph that land on arcs of the second, and those that they land on.
std::array<std::set<std::pair<Vertex, Vertex>>, 2> common_arcs(const Graph& first, const Graph& second,
                                                               const Mapping& mapping, bool heeds_labels)
{
    const std::map<Vertex, Vertex> images(mapping.begin(), mapping.end());
    std::array<std::set<std::pair<Vertex, Vertex>>, 2> arcs;
    for (const auto& [a, u] : mapping)
        for (const Vertex b : first.neighbours(a))
            if (const auto v = images.find(b);
                v != images.end() && second.has_edge(u, v->second) &&
                (!heeds_labels || first.edge_label(a, b) == second.edge_label(u, v->second))) {
                arcs[0].emplace(a, b);
                arcs[1].emplace(u, v->second);
            }
    return arcs;
}

} // namespace

void check_can_draw(const std::string& path, std::span<const std::string> inputs, bool needs_layout)
{
    if (path != "-" && !io::lower_case(path).ends_with(".svg"))
        throw InputError(path + ": a picture is SVG, so its name must end in .svg");
    for (const std::string& input : inputs)
        if (is_file_of({.file = input == "-" ? standard_input_name : input}, path))
            throw InputError(path + ": the picture would overwrite the input graph");
    if (needs_layout)
        find_graphviz();
}

std::string draw_vertices(const Subject& subject, std::span<const Vertex> vertices,
                          const std::string& caption, run::Watch& watch)
{
    Panel panel = panel_of(subject, vertices, watch);
    const std::size_t marked = std::min(vertices.size(), panel.nodes.size());
    std::size_t marked_links = 0;
    for (Panel::Link& link : panel.links) {
        link.is_marked = link.from < marked && link.to < marked && link.from != link.to;
        marked_links += link.is_marked ? 1 : 0;
    }
    for (std::size_t i = 0; i < marked; ++i)
        panel.nodes[i].colour = 0;
    if (!subject.places.empty())
        put_at(panel, subject.places);
    else if (marked > 1 && 2 * marked_links >= marked * (marked - 1))
        lay_out_around_circle(panel, marked, watch);
    else
        lay_out(panel, 0, watch);
    return to_svg({&panel, 1}, caption);
}

std::string draw_colouring(const Subject& subject, const Colouring& colouring, const std::string& caption,
                           run::Watch& watch)
{
    Panel panel = panel_of(subject, {}, watch);
    panel.marks_part = false;
    for (Panel::Node& node : panel.nodes)
        if (!colouring.empty())
            node.colour = colouring[node.vertex];
    subject.places.empty() ? lay_out(panel, 0, watch) : put_at(panel, subject.places);
    return to_svg({&panel, 1}, caption);
}

std::string draw_mapping(const Subject& first, const Subject& second, const Mapping& mapping,
                         const std::string& caption, run::Watch& watch)
{
    std::array<std::vector<Vertex>, 2> mapped;
    for (const auto& [a, u] : mapping) {
        mapped[0].push_back(a);
        mapped[1].push_back(u);
    }
    std::array panels{panel_of(first, mapped[0], watch), panel_of(second, mapped[1], watch)};
    const auto arcs = common_arcs(first.graph, second.graph, mapping, first.graph.has_edge_labels());
    for (std::size_t side = 0; side < panels.size(); ++side)
        for (Panel::Link& link : panels[side].links) {
            const Vertex from = panels[side].nodes[link.from].vertex;
            const Vertex to = panels[side].nodes[link.to].vertex;
            link.is_marked =
                arcs[side].contains({from, to}) || (!link.is_arc && arcs[side].contains({to, from}));
        }

    lay_out(panels[0], 0, watch);
    for (std::size_t colours = 0; const auto& [a, u] : mapping) {
        Panel::Node* const node = node_of(panels[0], a);
        Panel::Node* const image = node_of(panels[1], u);
        if (node == nullptr || image == nullptr)
            continue;
        if (!image->is_pinned) {
            image->colour = colours++;
            image->place = node->place;
            image->is_pinned = true;
        }
        node->colour = image->colour;
    }
    lay_out(panels[1], 0, watch);
    return to_svg(panels, caption);
}

} // namespace gss::draw
