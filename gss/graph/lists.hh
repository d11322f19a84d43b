#pragma once

#include "gss/graph/data.hh"

namespace gss {

inline constexpr run::Work work_per_edge = 4;

/// Fills `starts`, `targets` and `loops` from the edges of the parts, whose ends must be vertices. Unless the
/// edges have labels, they may be freed on the way.
void build_lists(Graph::Data& data, run::Watch& watch);

} // namespace gss
