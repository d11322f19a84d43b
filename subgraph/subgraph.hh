#pragma once

#include "gss/subgraph.hh"
#include "subgraph/strategy.hh"

namespace gss::subgraph {

/// `find_subgraph`, by any strategy.
SubgraphResult find_by(const Strategy& strategy, const Graph& pattern, const Graph& target,
                       const SubgraphOptions& options);

} // namespace gss::subgraph
