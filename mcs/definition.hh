#pragma once

// What a common subgraph is, in the input graphs' own terms. Every answer is tested against this.

#include "gss/certificate.hh"
#include "gss/graph.hh"

#include <limits>
#include <string>
#include <vector>

namespace gss::mcs {

inline constexpr Vertex no_vertex = std::numeric_limits<Vertex>::max();

/// Two graphs, and the kind of common subgraph that is sought.
struct Instance {
    Graph first;
    Graph second;
    bool connected = false;
    bool edges = false;

    /// If so, an edge of either graph counts as two arcs.
    [[nodiscard]] bool directed() const { return first.directed() || second.directed(); }
};

/// In lexicographic order. Unless they are `directed`, each starts at its lower end.
std::vector<Edge> edges_of(const Graph& graph, bool directed);

/// The image of each vertex of the first graph, or `no_vertex`.
std::vector<Vertex> images_under(const Instance& instance, const Mapping& mapping);

/// Whether that edge of the first graph lands on an edge with the same label.
bool is_common(const Instance& instance, const std::vector<Vertex>& images, Edge edge);

/// What is maximised: the mapping's vertices, or its common edges.
std::size_t size_of(const Instance& instance, const Mapping& mapping);

/// The vertices, or the edges, of the graph that has fewer.
std::size_t most_size(const Instance& instance);

/// Why the mapping is no common subgraph of that kind; empty if it is one.
std::string fault_in(const Instance& instance, const Mapping& mapping);

} // namespace gss::mcs
