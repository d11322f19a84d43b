#pragma once

#include "gss/formats/format.hh"
#include "gss/read.hh"

namespace gss::formats {

/// A graph, with what else `gss info` says of its file.
struct GraphFile {
    Graph graph;
    Compression compression = Compression::none;

    /// Empty for a binary format.
    std::string encoding{};

    /// In a graph that has both arcs and edges, the edges, each of which stands for two arcs.
    std::size_t two_way_edges = 0;
};

/// `read_graph`, with those facts.
GraphFile read_file(const std::filesystem::path& path, const ReadOptions& options);

/// The options under which a file is read exactly as it was for that source.
ReadOptions options_of(const Source& source);

} // namespace gss::formats
