#pragma once

// Graphs that have a definition. Their vertices are named from 1. A size that is impossible, or too large to
// try all pairs of vertices, throws InputError. The same arguments give the same graph on every machine.

#include "gss/graph.hh"

#include <cstdint>
#include <vector>

namespace gss::generate {

/// Each pair is joined with that probability.
Graph random_graph(std::uint64_t vertices, double density, std::uint64_t seed);

struct Planted {
    Graph graph;
    std::vector<Vertex> clique;
};

/// `random_graph`, with all edges added among some vertices that are drawn at random.
Planted planted_graph(std::uint64_t vertices, double density, std::uint64_t clique, std::uint64_t seed);

/// Barabási and Albert's preferential attachment, whose degrees follow a power law. It starts from a clique,
/// and each further vertex is joined to `links` earlier ones, drawn by their degrees. It tries no pairs, so
/// it may be far larger than the others.
Graph power_law_graph(std::uint64_t vertices, std::uint64_t links, std::uint64_t seed);

/// The binary words of a length, joined if they differ in at least `distance` places.
Graph hamming_graph(std::uint64_t length, std::uint64_t distance);

/// The same for the words that have `weight` ones.
Graph johnson_graph(std::uint64_t length, std::uint64_t weight, std::uint64_t distance);

/// In Keller's graph, two words over {0, 1, 2, 3} are joined if they differ in two places or more, and in one
/// of those by 2. As in the DIMACS set, this is the neighbourhood of one vertex, so its cliques are one
/// smaller.
Graph keller_graph(std::uint64_t dimension);

/// Mycielski's graph that needs so many colours, from 2. It has no triangle, and is vertex-critical.
Graph mycielski_graph(std::uint64_t colours);

} // namespace gss::generate
