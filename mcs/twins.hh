#pragma once

// Twins are items that a symmetry of their graph swaps while it leaves all others alone. Of the mappings that
// differ only in how they permute twins, one is enough, as in RRSplit (Yu and others, SIGMOD 2025).
//
// Both functions take items in the graph's own order, and return the first twin of each: often itself.

#include "gss/run/watch.hh"
#include "mcs/problem.hh"

#include <vector>

namespace gss::mcs {

/// Vertices of one colour that are linked alike to all others, whether or not they are adjacent.
std::vector<Item> twin_vertices(const Items& items, run::Watch& watch);

/// Edges of one colour from the same vertex to leaves, such as the hydrogens of a methyl group.
std::vector<Item> twin_edges(const Items& items, run::Watch& watch);

} // namespace gss::mcs
