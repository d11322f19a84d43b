#pragma once

#include "subgraph/definition.hh"

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace gss::subgraph {

/// What the searches have found and done.
struct Tally {
    /// Takes a solution, unless it is an old one.
    void take(Images images)
    {
        if (is_old && is_old(images))
            return;
        if (++solutions == 1)
            first.assign(images.begin(), images.end());
        if (on_solution)
            on_solution(images);
    }

    [[nodiscard]] bool is_full() const { return solutions >= wanted; }

    std::uint64_t wanted;
    std::function<void(Images)> on_solution{};

    /// Set when one search takes over a count from another.
    std::function<bool(Images)> is_old{};

    std::uint64_t solutions = 0;
    std::vector<Vertex> first{};
    std::uint64_t nodes = 0;
    std::uint64_t assignments = 0;
};

} // namespace gss::subgraph
