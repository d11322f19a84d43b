#pragma once

#include "clique/peeling.hh"

#include <span>
#include <vector>

namespace gss::clique {

/// A peeled graph with each edge kept only at its earlier end, so that no list is longer than the degeneracy.
/// Vertices go by their places here.
class Orientation {
public:
    /// It has only the places from `first` on.
    Orientation(const Graph& graph, const Peeling& peeling, std::size_t first, run::Watch& watch);

    [[nodiscard]] std::size_t first() const { return first_; }

    /// In no order.
    [[nodiscard]] std::span<const Vertex> later(std::size_t at) const
    {
        return {places_.data() + starts_[at - first_], places_.data() + starts_[at - first_ + 1]};
    }

private:
    std::size_t first_;
    std::vector<std::size_t> starts_;
    std::vector<Vertex> places_;
};

/// A colouring by first fit, from the last place to the orientation's first.
struct BackwardColouring {
    BackwardColouring(const Orientation& orientation, std::size_t vertices, run::Watch& watch);

    /// By place.
    std::vector<Vertex> colour_at;
    std::size_t colours = 0;
};

} // namespace gss::clique
