#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace gss {

/// Vertices are numbered from 0.
using Vertex = std::uint32_t;

/// In a directed graph, an arc.
struct Edge {
    Vertex from;
    Vertex to;
};

/// How a graph was read, which certificates record. Empty for a graph that was built in memory.
struct Source {
    std::string file{};
    std::string format{};

    /// Whether a first row was dropped as a header.
    bool header = false;

    /// Which record of the file it is, from 1.
    std::uint64_t record = 1;

    /// Whether it is a molecule whose hydrogens were kept.
    bool hydrogens = false;

    /// As in ReadOptions, with what was assumed in place of what was left open.
    std::uint64_t title_lines = 0;
    std::string vertex_label{};
    std::string edge_label{};
    std::string weight{};
    std::string encoding{};
    bool ignore_edge_count = false;
};

/// What a graph is made from. Each list after `edges` is either empty or complete.
struct GraphParts {
    Vertex vertices = 0;
    bool directed = false;

    /// In any order. Loops are allowed, and an edge that is repeated counts once.
    std::vector<Edge> edges{};

    /// One for each of `edges`. A repeated edge must repeat its label.
    std::vector<std::string> edge_labels{};

    std::vector<std::string> vertex_labels{};
    std::vector<std::int64_t> weights{};

    /// All different. Without them, the vertices are named by number, from `first_number` up.
    std::vector<std::string> names{};
    Vertex first_number = 0;

    Source source{};

    /// All different. They take the place of counting from `first_number`, where numbers have gaps.
    std::vector<Vertex> numbers{};
};

/// An immutable graph, in memory linear in its vertices and edges. Copies are cheap, and threads may share
/// one. A vertex passed to a member must be below `vertex_count()`.
class Graph {
public:
    static constexpr Vertex max_vertices = 100'000'000;

    /// Throws InputError if the parts do not fit together.
    explicit Graph(GraphParts parts = {});

    [[nodiscard]] Vertex vertex_count() const;

    /// Distinct edges, or arcs if the graph is directed, loops included.
    [[nodiscard]] std::size_t edge_count() const;
    [[nodiscard]] std::size_t loop_count() const;
    [[nodiscard]] bool directed() const;

    /// In increasing order; in a directed graph, the heads of the arcs from `v`.
    /// A loop makes `v` its own neighbour.
    [[nodiscard]] std::span<const Vertex> neighbours(Vertex v) const;
    [[nodiscard]] bool has_edge(Vertex from, Vertex to) const;

    /// Empty where there is no label, or no such edge.
    [[nodiscard]] std::string_view edge_label(Vertex from, Vertex to) const;
    [[nodiscard]] std::string_view vertex_label(Vertex v) const;

    /// Whether any label is not empty.
    [[nodiscard]] bool has_edge_labels() const;
    [[nodiscard]] bool has_vertex_labels() const;

    /// 1 in a graph without weights.
    [[nodiscard]] std::int64_t weight(Vertex v) const;

    /// Whether vertices have names of their own, rather than numbers.
    [[nodiscard]] bool named() const;
    [[nodiscard]] std::string name(Vertex v) const;

    [[nodiscard]] const Source& source() const;

    /// What a graph holds. It is no part of the interface.
    struct Data;
    explicit Graph(std::shared_ptr<const Data> data);
    [[nodiscard]] const Data& data() const { return *data_; }

private:
    std::shared_ptr<const Data> data_;
};

} // namespace gss
