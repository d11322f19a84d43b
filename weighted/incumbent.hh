#pragma once

#include "gss/graph.hh"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

namespace gss::weighted {

using Weight = std::int64_t;

/// The heaviest clique so far, and what is still worth looking for.
class Incumbent {
public:
    explicit Incumbent(std::optional<std::uint64_t> decide)
    {
        if (decide)
            too_light_ = *decide == 0 ? -1
                                      : static_cast<Weight>(std::min<std::uint64_t>(
                                            *decide - 1, std::numeric_limits<Weight>::max()));
    }

    void offer(std::span<const Vertex> clique, Weight weight)
    {
        if (weight > weight_) {
            clique_.assign(clique.begin(), clique.end());
            weight_ = weight;
        }
    }

    [[nodiscard]] const std::vector<Vertex>& clique() const { return clique_; }
    [[nodiscard]] Weight score() const { return weight_; }

    /// Only a clique heavier than this matters.
    [[nodiscard]] Weight to_beat() const { return too_light_.value_or(weight_); }

    /// Whether a clique of the decided weight has been found.
    [[nodiscard]] bool suffices() const { return weight_ > to_beat(); }

    /// Whether there is nothing to look for in a part of the graph whose cliques are no heavier than `bound`.
    [[nodiscard]] bool settles(Weight bound) const { return suffices() || bound <= to_beat(); }

private:
    std::optional<Weight> too_light_;
    std::vector<Vertex> clique_;
    Weight weight_ = 0;
};

} // namespace gss::weighted
