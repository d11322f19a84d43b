#pragma once

#include "gss/formats/format.hh"
#include "gss/formats/input.hh"
#include "gss/graph/data.hh"
#include "gss/read.hh"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace gss::formats {

/// What a reader is asked for, and what it has made of the file so far.
struct Reading {
    const ReadOptions& options;

    /// Null if the format was detected.
    const Format* named = nullptr;

    GraphParts parts{};

    /// Set as soon as the file declares it.
    std::optional<Vertex> declared_vertices{};

    /// What was merged, dropped or assumed.
    std::vector<std::string> notices{};

    /// Whether the format lists an edge at both of its ends, so that repeats need no notice.
    bool repeats_are_usual = false;

    /// Whether an edge that is repeated with another label takes that one, instead of being refused.
    bool later_label_wins = false;

    /// For the first edges, whether each is an arc; the others are not. If it is empty, `parts.directed`
    /// says.
    std::vector<bool> is_arc{};

    /// For each edge up to the last labelled one, its line.
    std::vector<std::uint64_t> label_lines{};

    /// The column of a table that is taken for the edges' labels, unless the options named it.
    std::string assumed_labels{};

    /// Keeps a notice, unless it has it already.
    void note(std::string_view notice);

    static void check_vertices(std::uint64_t count);
    static void check_edges(std::uint64_t count);
    static void check_nesting(unsigned depth, std::uint64_t line);

    void declare_vertices(std::uint64_t count);

    /// Makes room for as many of them as can be taken on trust.
    void expect_edges(std::uint64_t count);

    void add_edge(Vertex from, Vertex to)
    {
        if (parts.edges.size() == parts.edges.capacity()) [[unlikely]]
            grow_edges();
        parts.edges.push_back({from, to});
    }

    void add_edge(Vertex from, Vertex to, bool arc);
    void label_edge(std::size_t edge, std::string_view label, std::uint64_t line);

    /// These two take a vertex that has been counted.
    void label_vertex(Vertex v, std::string_view label);
    void weigh_vertex(Vertex v, std::int64_t weight);

    /// At the end of a file that declares its number of edges on that line. Fewer mean that it was cut,
    /// unless the header counts each twice, as those of the DSJC graphs do.
    void check_edge_count(const Input& input, std::uint64_t found, std::uint64_t declared,
                          std::uint64_t line);

    /// For a file that ends in a vertex's number: with a digit more, that might name another vertex.
    void note_possible_cut(const Input& input, std::uint64_t number, std::uint64_t highest);

    /// The one that is to be read, from 1.
    [[nodiscard]] std::uint64_t record() const { return options.record.value_or(1); }

    /// At the end of a file that held that many graphs.
    void check_records(std::uint64_t count);

private:
    void grow_edges();
};

inline std::uint64_t scrambled(std::uint64_t key)
{
    for (const std::uint64_t odd : {0x9e3779b97f4a7c15U, 0xd6e8feb86659fd93U})
        key = (key ^ key >> 32) * odd;
    return key ^ key >> 32;
}

/// Whether each arc is listed as often as its reverse, by a sum of hashes.
bool is_symmetric(const std::vector<Edge>& arcs);

/// The end of a sentence about a count.
std::string declared_by(std::uint64_t count, std::uint64_t line);

} // namespace gss::formats
