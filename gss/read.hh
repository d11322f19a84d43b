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

    /// Whether the first row of a CSV file is a header. Unless this is set, it is one only if the format is
    /// `auto` and the row is made of usual header words.
    std::optional<bool> header{};

    Limits limits{};

    /// Hears, one line at a time, what was merged, dropped or assumed.
    std::function<void(const std::string&)> notice{};

    /// Which record of a file of many to read, from 1. Unless this is set, it is the first, with a notice if
    /// there are more.
    std::optional<std::uint64_t> record{};

    /// Whether a molecule keeps the hydrogens that its file lists.
    bool hydrogens = false;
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

/// Reads a graph file, gzipped or not; `-` is standard input.
/// Throws InputError, with the line or byte and the cause, if the file is missing, empty, cut or malformed,
/// or lacks the record.
Graph read_graph(const std::filesystem::path& path, const ReadOptions& options = {});

} // namespace gss
