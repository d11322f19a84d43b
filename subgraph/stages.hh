#pragma once

#include "gss/run/watch.hh"
#include "subgraph/problem.hh"
#include "subgraph/relations.hh"

#include <array>

namespace gss::subgraph {

/// What it would cost to give the constraint search each tier of filters.
class StageCosts {
public:
    StageCosts(const Problem& problem, run::Watch& watch);

    /// Whether the constraint search fits in its share of memory at all.
    [[nodiscard]] bool is_feasible() const { return is_feasible_; }

    [[nodiscard]] double of(Tier tier) const { return costs_[static_cast<std::size_t>(tier)]; }

private:
    bool is_feasible_;
    std::array<double, 3> costs_{};
};

} // namespace gss::subgraph
