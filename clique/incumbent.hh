#pragma once

#include "gss/graph.hh"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace gss::clique {

/// The best clique so far, and what is still worth looking for.
class Incumbent {
public:
    /// Without a decided size, only cliques larger than `floor` are sought.
    explicit Incumbent(std::optional<std::size_t> decide, std::size_t floor = 0)
        : decide_(decide), floor_(floor)
    {
    }

    /// Makes room, so that `offer` does not allocate.
    void reserve(std::size_t size) { clique_.reserve(size); }

    void offer(std::span<const Vertex> clique)
    {
        if (clique.size() > clique_.size())
            clique_.assign(clique.begin(), clique.end());
    }

    [[nodiscard]] const std::vector<Vertex>& clique() const { return clique_; }

    [[nodiscard]] std::int64_t score() const { return std::ssize(clique_); }

    /// Only a clique larger than this matters.
    [[nodiscard]] int to_beat() const
    {
        return decide_ ? static_cast<int>(std::min<std::size_t>(*decide_, Graph::max_vertices + 1)) - 1
                       : static_cast<int>(std::max(clique_.size(), floor_));
    }

    /// Whether a clique of the decided size has been found.
    [[nodiscard]] bool suffices() const { return decide_ && clique_.size() >= *decide_; }

    /// Whether there is nothing to look for in a part of the graph whose cliques are no larger than `bound`.
    [[nodiscard]] bool settles(std::size_t bound) const
    {
        return suffices() || static_cast<int>(bound) <= to_beat();
    }

private:
    std::optional<std::size_t> decide_;
    std::size_t floor_;
    std::vector<Vertex> clique_;
};

} // namespace gss::clique
