#pragma once

#include "gss/graph.hh"
#include "gss/run/watch.hh"

#include <filesystem>
#include <functional>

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

/// What `Source::file` is for standard input.
inline constexpr const char* standard_input_name = "standard input";

/// Whether `path` is the file that the graph was read from, under any name or as standard input.
bool is_file_of(const Source& source, const std::filesystem::path& path);

/// Whether any weight is not 1.
bool has_weights(const Graph& graph);

/// Those from which the graph can be built again. It lists both arcs of each edge.
GraphParts parts_of(const Graph& graph, run::Watch& watch);

/// What becomes of an edge that is repeated with another label.
enum class LabelClash { later_wins, drops_labels };

/// Decides that, or throws, given the later edge's index and the fault in words. Without it, InputError is
/// thrown.
using OnClash = std::function<LabelClash(std::size_t edge, const std::string& fault)>;

/// `Graph(parts)`, but it can be stopped, and trusts that names and numbers are all different.
Graph build_graph(GraphParts parts, run::Watch& watch, const OnClash& on_clash = {});

/// The graph itself if it is undirected; otherwise one with an edge wherever it has an arc, and no labels or
/// names.
Graph undirected(const Graph& graph, run::Watch& watch);

/// Of an undirected graph: the edges between those vertices, which are numbered in that order, and nothing
/// else. Loops go.
Graph induced_on(const Graph& undirected, std::span<const Vertex> vertices, run::Watch& watch);

/// Of any graph, with all that it has on those vertices: their names, labels, weights and loops.
Graph subgraph_on(const Graph& graph, std::span<const Vertex> vertices, run::Watch& watch);

} // namespace gss
