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

    /// One line for the top of a DIMACS, MatrixMarket or METIS file.
    std::string comment{};

    /// Hears, one line at a time, what the format cannot hold.
    std::function<void(const std::string&)> notice{};

    /// Those three formats number their vertices. With this, a comment for each gives its own name or number.
    bool notes_names = false;
};

/// The one that is named, or else the one for that file. Throws InputError if it is not one that gss writes.
const formats::Format& format_for(const formats::Format* named, const std::filesystem::path& path,
                                  const Graph& graph);

/// Throws InputError if the format is not one that gss writes.
void write_graph(const Graph& graph, const WriteOptions& options, io::Sink& sink, run::Watch& watch);

/// The same to a file, which appears only when whole. `.b` stands for binary DIMACS, and a further `.gz` or
/// `.zst` compresses.
void write_graph(const Graph& graph, const WriteOptions& options, const std::filesystem::path& path,
                 run::Watch& watch);

} // namespace gss::writers
