#pragma once

// What a solution is, in the input graphs' own terms. Every answer is tested against this.

#include "gss/certificate.hh"
#include "gss/graph.hh"

#include <limits>
#include <span>
#include <string>
#include <vector>

namespace gss::subgraph {

inline constexpr Vertex no_vertex = std::numeric_limits<Vertex>::max();

/// For each vertex of the pattern, its image, or `no_vertex`.
using Images = std::span<const Vertex>;

/// The images from `first` to before `end`.
struct Range {
    Vertex first = 0;
    Vertex end = no_vertex;

    [[nodiscard]] bool holds(Vertex u) const { return first <= u && u < end; }
    bool operator==(const Range&) const = default;
};

struct Instance {
    /// Throws InputError if the question names a vertex that is not there, or orders one against itself.
    Instance(Graph pattern_graph, Graph target_graph, SubgraphQuestion asked);

    [[nodiscard]] bool label_fits(Vertex a, Vertex u) const
    {
        return !keeps_vertex_labels || pattern.vertex_label(a) == target.vertex_label(u);
    }

    /// Whether the arc or non-arc from a to b may land on that from u to v.
    [[nodiscard]] bool arc_fits(Vertex a, Vertex b, Vertex u, Vertex v) const;

    Graph pattern;
    Graph target;
    SubgraphQuestion question;
    bool keeps_vertex_labels;
    bool keeps_edge_labels;

    /// In a piece: one for each vertex of the pattern.
    std::vector<Range> ranges;
};

Mapping mapping_of(Images images);

/// Why a whole mapping is no solution; empty if it is one.
std::string fault_in(const Instance& instance, Images images);

} // namespace gss::subgraph
