#pragma once

#include "clique/cover.hh"
#include "clique/heavy_search.hh"

#include <cstddef>
#include <span>
#include <vector>

namespace gss::clique {

/// Looks for a fractional colouring: t independent sets that cover each vertex d times, so that no clique has
/// more than t / d vertices. It needs no linear program. By multiplicative weights (Garg and Könemann), each
/// new set is a heavy one, where a vertex weighs less the more often it has been covered.
class FractionalColouring {
public:
    /// It allocates nothing later.
    FractionalColouring(unsigned vertices, std::uint64_t seed);

    /// Turns to a new problem.
    void start(MatrixView matrix);

    /// Adds sets for about that much work, until the bound is at most `goal` or seems unable to get there.
    void run(run::Work work, int goal, run::Watch& watch);

    /// No clique is larger.
    [[nodiscard]] std::size_t bound() const { return folds_ == 0 ? matrix_.size : best_sets_ / folds_; }

    /// The sets that give that bound, if it is below the number of vertices.
    void write(std::span<const Vertex> vertices, Cover& cover) const;

private:
    [[nodiscard]] bool is_hopeless() const;
    void add_set(run::Watch& watch);

    HeavySearch search_;
    MatrixView matrix_{};
    std::vector<std::int64_t> weights_;
    std::vector<std::uint32_t> times_covered_;
    std::uint32_t least_covered_ = 0;

    /// Each set's size, and then its members.
    std::vector<std::uint16_t> sets_;
    std::size_t room_for_sets_;
    std::size_t set_count_ = 0;

    /// The first so many sets gave the best bound.
    std::size_t best_sets_ = 0;
    std::uint32_t folds_ = 0;

    /// The sets since the goal was set, and those of them that were too light to reach it.
    int goal_ = 0;
    std::size_t tries_ = 0;
    std::size_t misses_ = 0;
};

} // namespace gss::clique
