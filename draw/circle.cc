#include "draw/circle.hh"

#include "draw/layout.hh"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

namespace gss::draw {

namespace {

constexpr double turn = 2 * std::numbers::pi;

/// Between the centres of two nodes.
constexpr double spacing = 40;

Point on_circle(double radius, double angle)
{
    return {radius * std::cos(angle), radius * std::sin(angle)};
}

void pin_to_circle(std::span<Panel::Node> nodes, double radius)
{
    for (double i = 0; Panel::Node & node : nodes) {
        node.place = on_circle(radius, turn * (i++ / static_cast<double>(nodes.size()) - 0.25));
        node.is_pinned = true;
    }
}

/// Graphviz puts a node that is joined to most of a circle in its middle. Such nodes go to a ring around it,
/// as near to their direction as there is room.
void clear_circle(std::span<Panel::Node> nodes, double radius)
{
    double ring = radius + 1.5 * spacing;
    std::vector<std::pair<double, Panel::Node*>> near;
    for (;; ring += spacing / 4) {
        near.clear();
        for (Panel::Node& node : nodes)
            if (std::hypot(node.place.x, node.place.y) < ring + 0.8 * spacing)
                near.emplace_back(std::atan2(node.place.y, node.place.x), &node);
        if (spacing * static_cast<double>(near.size()) <= turn * ring)
            break;
    }
    std::ranges::sort(near);
    const double gap = spacing / ring;
    for (std::size_t i = 0; i < near.size(); ++i) {
        if (i > 0)
            near[i].first = std::min(std::max(near[i].first, near[i - 1].first + gap),
                                     near[0].first + turn - gap * static_cast<double>(near.size() - i));
        near[i].second->place = on_circle(ring, near[i].first);
    }
}

} // namespace

void lay_out_around_circle(Panel& panel, std::size_t count, run::Watch& watch)
{
    const double radius = spacing * (0.8 + 0.19 * static_cast<double>(count));
    const auto members = std::span(panel.nodes).first(count);
    pin_to_circle(members, radius);
    lay_out(panel, 1.9 * radius, watch);

    // Graphviz shifts the whole, and nudges even pinned nodes apart.
    Point centre;
    for (const Panel::Node& node : members)
        centre = {centre.x + node.place.x / static_cast<double>(count),
                  centre.y + node.place.y / static_cast<double>(count)};
    for (Panel::Node& node : panel.nodes)
        node.place = {node.place.x - centre.x, node.place.y - centre.y};
    pin_to_circle(members, radius);
    clear_circle(std::span(panel.nodes).subspan(count), radius);
}

} // namespace gss::draw
