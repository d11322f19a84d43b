#pragma once

#include "gss/graph.hh"
#include "gss/run/watch.hh"

#include <optional>

namespace gss {

struct Graph::Data {
    /// All but the edges and their labels.
    GraphParts parts;

    /// The neighbours of v stand in `targets` from `starts[v]` to `starts[v + 1]`.
    std::vector<std::size_t> starts;
    std::vector<Vertex> targets;
    std::size_t loops = 0;

    /// If edges have labels, an index into `label_texts` for each of `targets`.
    std::vector<std::uint32_t> labels;
    std::vector<std::string> label_texts;

    /// The index of an arc in `targets`, or the size of `targets` if there is no such arc.
    [[nodiscard]] std::size_t find(Vertex from, Vertex to) const;

    [[nodiscard]] std::string name(Vertex v) const;
};

/// A message about a graph, after the name of its file if it has one.
std::string about(const Source& source, const std::string& message);

/// Why a graph cannot have that many vertices, if it cannot.
std::optional<std::string> vertex_count_fault(std::uint64_t count);

/// What becomes of an edge that is repeated with another label.
enum class LabelClash { refused, later_wins };

/// `Graph(parts)`, but it can be stopped, and trusts that names and numbers are all different.
Graph build_graph(GraphParts parts, run::Watch& watch, LabelClash clash = LabelClash::refused);

/// The graph itself if it is undirected; otherwise one with an edge wherever it has an arc, and no labels or
/// names.
Graph undirected(const Graph& graph, run::Watch& watch);

} // namespace gss
