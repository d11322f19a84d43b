#pragma once

#include "draw/panel.hh"
#include "gss/certificate.hh"
#include "gss/graph.hh"
#include "gss/run/watch.hh"

#include <functional>
#include <span>
#include <string>

namespace gss::draw {

/// A graph to be drawn.
struct Subject {
    Graph graph;

    /// What to call a vertex, if not by its name in the graph.
    std::function<std::string(Vertex)> name{};

    /// A place for each vertex, in any units. Without them, Graphviz finds some.
    std::vector<Point> places{};
};

/// Throws now what drawing that file would throw later: InputError if it is no SVG file or is one of the
/// inputs, and MachineError without Graphviz, if that is needed. `-` is standard input, or standard output.
void check_can_draw(const std::string& path, std::span<const std::string> inputs, bool needs_layout = true);

// Each returns an SVG document, and throws MachineError if Graphviz cannot be run.

/// Marks the vertices, and the edges between them.
std::string draw_vertices(const Subject& subject, std::span<const Vertex> vertices,
                          const std::string& caption, run::Watch& watch);

/// An empty colouring leaves the vertices plain.
std::string draw_colouring(const Subject& subject, const Colouring& colouring, const std::string& caption,
                           run::Watch& watch);

/// Side by side. A vertex and its image share a colour and a place, and the edges that land on edges are
/// marked.
std::string draw_mapping(const Subject& first, const Subject& second, const Mapping& mapping,
                         const std::string& caption, run::Watch& watch);

} // namespace gss::draw
