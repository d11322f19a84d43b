#pragma once

#include "gss/graph.hh"
#include "gss/run/watch.hh"

#include <span>
#include <string>

namespace gss::maximal {

/// The undirected graph whose cliques are counted. Throws InputError if a complement is too large to hold.
Graph counted_graph(const Graph& input, bool complement, run::Watch& watch);

/// Why these different vertices are no maximal clique of an undirected graph; empty if they are one.
std::string fault_in(const Graph& graph, std::span<const Vertex> clique);

} // namespace gss::maximal
