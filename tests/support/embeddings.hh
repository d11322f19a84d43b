#pragma once

// A pattern's mappings from their definition, which shares nothing with the solver.

#include "gss/subgraph.hh"

#include <set>

namespace gss::test {

/// Every solution, from trying each image for each vertex in turn.
std::set<Mapping> embeddings_by_brute_force(const Graph& pattern, const Graph& target,
                                            const SubgraphQuestion& question);

} // namespace gss::test
