#pragma once

#include "gss/formats/format.hh"
#include "gss/graph.hh"
#include "gss/io/sink.hh"
#include "gss/run/watch.hh"

#include <filesystem>
#include <functional>
#include <string>

namespace gss::writers {

struct WriteOptions {
    /// Null for the one that the file's name gives; DIMACS if it gives none at all.
    const formats::Format* format = nullptr;

    /// One line for the top of a DIMACS file.
    std::string comment{};

    /// Hears, one line at a time, what the format cannot hold.
    std::function<void(const std::string&)> notice{};
};

/// Throws InputError if the format is not one that gss writes.
void write_graph(const Graph& graph, const WriteOptions& options, io::Sink& sink, run::Watch& watch);

/// The same to a file, which appears only when whole. `.b` stands for binary DIMACS, and a further `.gz` or
/// `.zst` compresses.
void write_graph(const Graph& graph, const WriteOptions& options, const std::filesystem::path& path,
                 run::Watch& watch);

} // namespace gss::writers
