#pragma once

#include "clique/cover.hh"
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

    /// The most neighbours that a peeled vertex has after it.
    std::size_t most_neighbours = 0;

    /// Sets `later` to the neighbours that follow the vertex at that place.
    void find_later_neighbours(const Graph& graph, std::size_t at, std::vector<Vertex>& later,
                               run::Watch& watch) const;
};

/// All vertices as the core.
Peeling peel_nothing(const Graph& graph, run::Watch& watch);

/// Peels an undirected graph in degeneracy order, until what is left is small or dense.
Peeling peel(const Graph& graph, run::Watch& watch);

/// The same, until nothing is left.
Peeling peel_all(const Graph& graph, run::Watch& watch);

/// Colours an undirected graph by first fit, from the end of the peeling's order to its start.
void colour_backwards(const Graph& graph, const Peeling& peeling, Cover& colouring, run::Watch& watch);

} // namespace gss::clique
