#pragma once

#include "gss/graph.hh"

#include <optional>
#include <string>
#include <vector>

namespace gss::draw {

/// In pixels.
struct Point {
    double x = 0;
    double y = 0;
};

/// One graph of a picture, or the part of it that is shown.
struct Panel {
    struct Node {
        Vertex vertex;
        std::string name;
        std::string label;

        /// In the solution: the number of its colour.
        std::optional<std::size_t> colour{};

        Point place{};
        bool is_pinned = false;
    };

    struct Link {
        /// Places in `nodes`.
        std::size_t from;
        std::size_t to;

        std::string label;
        bool is_arc;
        bool is_marked = false;
    };

    std::string title;
    std::vector<Node> nodes;
    std::vector<Link> links;

    /// Of a node, in pixels. Small ones hold no text.
    double radius = 13;

    /// Whether nodes with a colour are a part that stands out, and not just coloured.
    bool marks_part = true;
};

} // namespace gss::draw
