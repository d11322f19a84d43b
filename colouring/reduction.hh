#pragma once

#include "gss/certificate.hh"
#include "gss/run/watch.hh"

#include <limits>
#include <span>
#include <vector>

namespace gss::colouring {

inline constexpr Colour no_colour = std::numeric_limits<Colour>::max();

/// An induced subgraph, without loops. Its vertices keep their order.
struct Part {
    Part(const Graph& undirected, std::vector<Vertex> increasing, run::Watch& watch);

    /// For each of its vertices, that of the whole.
    std::vector<Vertex> origin;
    Graph graph;
};

/// Removes the vertices that any colouring of the rest can take back: those with fewer neighbours than there
/// are colours, and those whose neighbours are all adjacent to another vertex.
class Reduction {
public:
    Reduction(Graph undirected, std::size_t colours, run::Watch& watch);

    [[nodiscard]] const Part& rest() const { return *rest_; }

    /// From a colouring of the rest to one of the whole.
    [[nodiscard]] Colouring extend(const Colouring& of_rest) const;

private:
    void remove(Vertex v, Vertex dominator);
    [[nodiscard]] Vertex dominator_of(Vertex v);

    Graph graph_;
    std::size_t colours_;
    run::Watch& watch_;
    std::vector<bool> is_live_;
    std::vector<Vertex> degrees_;
    std::vector<Vertex> slight_;

    /// In order, each with the vertex whose colour it takes, or with itself if it takes any that is free.
    std::vector<std::pair<Vertex, Vertex>> removed_;
    std::optional<Part> rest_;
};

/// The lowest colour that no neighbour has.
Colour first_free(const Graph& graph, const Colouring& colouring, Vertex v);

} // namespace gss::colouring
