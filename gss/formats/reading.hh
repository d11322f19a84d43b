#pragma once

#include "gss/formats/input.hh"
#include "gss/graph/data.hh"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace gss::formats {

/// What a reader makes of a file, as far as it has got.
struct Reading {
    GraphParts parts;

    /// Set as soon as the file declares it.
    std::optional<Vertex> declared_vertices;

    /// What was merged, dropped or assumed.
    std::vector<std::string> notices;

    /// Whether the format lists an edge at both of its ends, so that repeats need no notice.
    bool repeats_are_usual = false;

    LabelClash label_clash = LabelClash::refused;

    static void check_vertices(std::uint64_t count)
    {
        if (const auto fault = vertex_count_fault(count))
            throw Malformed{*fault};
    }

    void declare_vertices(std::uint64_t count)
    {
        check_vertices(count);
        declared_vertices = parts.vertices = static_cast<Vertex>(count);
    }

    /// For a file that ends in a vertex's number: with a digit more, that might name another vertex.
    void note_possible_cut(const Input& input, std::uint64_t number, Vertex first_number)
    {
        if (input.lacks_line_end() && number > 0 && 10 * number < parts.vertices + first_number)
            notices.emplace_back(
                "the last line has no line end: if the file was cut there, its last edge is wrong");
    }
};

} // namespace gss::formats
