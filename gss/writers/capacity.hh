#pragma once

#include "gss/writers/write.hh"

namespace gss::writers {

/// The graph without what the format cannot hold, each loss with a notice.
Graph fit_to(const formats::Format& format, const Graph& graph, const WriteOptions& options,
             run::Watch& watch);

/// The variant of the format that holds the most of the graph.
const formats::Format& roomiest(const formats::Format& format, const Graph& graph);

} // namespace gss::writers
