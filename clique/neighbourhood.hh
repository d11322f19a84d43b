#pragma once

#include "clique/dense.hh"
#include "clique/orientation.hh"

#include <cstdint>
#include <span>
#include <vector>

namespace gss::clique {

/// Some later neighbours of one vertex, with the edges among them, on their way to a dense solver.
class Neighbourhood final : private AdjacencySource {
public:
    Neighbourhood(const Peeling& peeling, const Orientation& orientation, run::Watch& watch);

    /// Turns to the vertices at these places.
    void gather(std::span<const Vertex> places);

    /// Drops vertices until each has enough neighbours for a clique of that size. Seen from the one vertex,
    /// these are its edges that lie in too few triangles: the truss reduction. False if no vertex is left.
    bool reduce_for(std::size_t size);

    /// Loads them into a solver, with the vertex at that place chosen.
    template <class Solver>
    void load(Solver& solver, std::size_t at)
    {
        prepare_rows();
        solver.load({.candidates = vertices_, .chosen = std::span(peeling_.order).subspan(at, 1)}, *this);
    }

private:
    struct Link {
        std::uint16_t one;
        std::uint16_t other;
    };

    void prepare_rows();
    void write_row(std::size_t i, std::span<std::uint64_t> row) override;

    const Peeling& peeling_;
    const Orientation& orientation_;
    run::Watch& watch_;

    /// By place, from the orientation's first.
    std::vector<std::uint16_t> column_at_;

    std::span<const Vertex> places_;
    std::vector<Link> links_;
    std::size_t link_count_ = 0;

    /// By column: its number of links, or 1 before they are counted. It is 0 for a vertex that has been
    /// dropped.
    std::vector<std::uint16_t> degrees_;

    std::vector<Vertex> vertices_;
    std::vector<std::uint64_t> rows_;
    std::size_t width_ = 0;
};

} // namespace gss::clique
