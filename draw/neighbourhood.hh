#pragma once

#include "gss/graph.hh"
#include "gss/run/watch.hh"

#include <span>
#include <vector>

namespace gss::draw {

/// The vertices that a picture has room for: a whole small graph, or else the solution and what is joined to
/// it most. The solution's come first, in their order.
std::vector<Vertex> shown_around(const Graph& graph, std::span<const Vertex> solution, run::Watch& watch);

} // namespace gss::draw
