#pragma once

#include "gss/graph.hh"
#include "gss/run/watch.hh"

#include <cstddef>
#include <vector>

namespace gss::clique {

/// Splits a graph into a core that is worth a bit matrix, and vertices that are peeled off one by one. Each
/// of those has few neighbours left when it goes, so memory stays linear in the edges.
struct Peeling {
    /// The peeled vertices, in the order in which they go, and then the core.
    std::vector<Vertex> order;

    /// The place of each vertex in `order`.
    std::vector<Vertex> place;

    std::size_t peeled = 0;

    /// For each peeled place: no more neighbours than this come after it. Then the most of those.
    std::vector<Vertex> later_counts{};
    std::size_t most_neighbours = 0;

    /// Sets `later` to the neighbours that follow the vertex at that place.
    void find_later_neighbours(const Graph& graph, std::size_t at, std::vector<Vertex>& later,
                               run::Watch& watch) const;
};

/// All vertices as the core.
Peeling peel_nothing(const Graph& graph, run::Watch& watch);

/// Whether a graph is small or dense enough to be a core.
bool suits_matrix(const Graph& graph);

/// Peels an undirected graph in degeneracy order, until what is left is small or dense. Vertices of less than
/// that degree go first, and their lists are not read.
Peeling peel(const Graph& graph, std::size_t least_degree, run::Watch& watch);

/// The same, until nothing is left. So many of the first vertices go first, and have no part in
/// `most_neighbours`.
Peeling peel_all(const Graph& graph, Vertex first, run::Watch& watch);

} // namespace gss::clique
