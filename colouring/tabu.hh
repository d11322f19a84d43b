#pragma once

#include "colouring/reduction.hh"
#include "gss/run/random.hh"

namespace gss::colouring {

/// Blöchliger and Zufferey's PartialCol: a partial colouring without conflicts takes an uncoloured vertex,
/// and drops the neighbours that have its colour. They may not take that colour back for a while.
class Tabu {
public:
    /// The graph has no loops. Of `start`, which has no conflict, it keeps the colours below `colours`.
    Tabu(Graph graph, Colour colours, const Colouring& start, std::uint64_t seed, run::Watch& watch);

    /// Some vertex is uncoloured.
    void step();

    /// True if every vertex is coloured, and false after that much work.
    bool run(run::Work work);

    [[nodiscard]] std::span<const Vertex> uncoloured() const { return uncoloured_; }
    [[nodiscard]] const Colouring& colouring() const { return colouring_; }

private:
    struct Cell {
        /// The neighbours that have the colour.
        std::uint32_t rivals = 0;
        std::uint32_t free_from = 0;
    };

    Cell& cell(Vertex v, Colour c) { return cells_[std::size_t{v} * colours_ + c]; }
    void count(Vertex v, int change);

    Graph graph_;
    Colour colours_;
    run::Random random_;
    run::Watch& watch_;
    Colouring colouring_;
    std::vector<Vertex> uncoloured_;
    std::vector<Cell> cells_;
    std::uint32_t clock_ = 0;

    /// It grows while the search stands still.
    std::uint32_t extra_tenure_ = 0;
    std::size_t least_lately_ = 0;
    std::size_t most_lately_ = 0;
};

} // namespace gss::colouring
