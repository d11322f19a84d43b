#pragma once

#include "gss/subgraph.hh"
#include "subgraph/strategy.hh"

namespace gss::subgraph {

/// `find_subgraph`, by any strategy. If a solution is known already, it does not search, and a count is
/// aborted.
SubgraphResult find_by(const Strategy& strategy, const Graph& pattern, const Graph& target,
                       const SubgraphOptions& options, const Mapping& known = {});

} // namespace gss::subgraph
