#pragma once

#include "gss/graph.hh"
#include "gss/run/watch.hh"

#include <span>
#include <vector>

namespace gss::clique {

/// The image of each vertex.
using Permutation = std::vector<Vertex>;

/// Generators for automorphisms of an undirected graph that keep each vertex in its cell, from nauty. Loops
/// are ignored. If finding all takes more than that work, they generate a subgroup.
std::vector<Permutation> find_automorphisms(const Graph& input, std::span<const Vertex> cell_of,
                                            run::Work allowance, run::Watch& watch);

/// The vertices that the generators' group maps `v` to, `v` first. It marks them as seen.
std::vector<Vertex> orbit_of(Vertex v, std::span<const Permutation> generators, std::vector<bool>& is_seen);

} // namespace gss::clique
