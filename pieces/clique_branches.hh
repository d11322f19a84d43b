#pragma once

#include "gss/graph.hh"
#include "gss/run/watch.hh"

#include <span>
#include <vector>

namespace gss::pieces {

/// The candidates that a search would branch on, in its order: those that are left by a colouring with `room`
/// colours, fewest neighbours first. There is one at least, unless there are no candidates.
std::vector<Vertex> clique_branches(const Graph& graph, bool complement, std::vector<Vertex> candidates,
                                    std::uint64_t room, run::Watch& watch);

} // namespace gss::pieces
