#pragma once

#include "gss/run/watch.hh"
#include "subgraph/problem.hh"

#include <vector>

namespace gss::subgraph {

/// The pattern's vertices, each with as many links to those before it as can be, so that cycles close early.
/// The idea is RI's (Bonnici and others, 2013).
std::vector<Vertex> light_order(const Problem& problem, run::Watch& watch);

} // namespace gss::subgraph
