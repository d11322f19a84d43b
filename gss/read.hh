#pragma once

#include "gss/error.hh"
#include "gss/graph.hh"
#include "gss/limits.hh"

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>

namespace gss {

struct ReadOptions {
    /// `auto`, or a format's name from docs/formats.md.
    std::string format = "auto";

    /// Whether the first row of an edge list or CSV file is a header. Unless this is set, its words decide,
    /// but in the named format `csv` it is none.
    std::optional<bool> header{};

    Limits limits{};

    /// Hears, one line at a time, what was merged, dropped or assumed.
    std::function<void(const std::string&)> notice{};

    /// Which record of a file of many to read, from 1. Unless this is set, it is the first, with a notice if
    /// there are more.
    std::optional<std::uint64_t> record{};

    /// Whether a molecule keeps the hydrogens that its file lists.
    bool hydrogens = false;

    /// How many lines of an edge list or CSV file come before its table. Unless this is set, those that
    /// cannot be rows of it.
    std::optional<std::uint64_t> title_lines{};

    /// Where the labels and the vertices' weights are: an attribute, a column's name or number from 1, or
    /// `none`. Empty for the format's default.
    std::string vertex_label{};
    std::string edge_label{};
    std::string weight{};

    /// Of a text without a byte-order mark, as iconv names it. Empty for UTF-8, or failing that Windows-1252.
    std::string encoding{};

    /// Read a file that has fewer edges than it declares, instead of refusing it as cut.
    bool ignore_edge_count = false;
};

/// The limits ended a read.
class ReadStopped : public Error {
public:
    explicit ReadStopped(std::optional<Vertex> vertices) : Error("reading was stopped"), vertices_(vertices)
    {
    }

    /// How many the file declares, if it was read that far.
    [[nodiscard]] std::optional<Vertex> vertices() const { return vertices_; }

private:
    std::optional<Vertex> vertices_;
};

/// Reads a graph file, which may be compressed with gzip or zstd; `-` is standard input.
/// Throws InputError, with the line or byte and the cause, if the file is missing, empty, cut or malformed,
/// is past a limit, or lacks the record or attribute that is asked for.
Graph read_graph(const std::filesystem::path& path, const ReadOptions& options = {});

} // namespace gss
