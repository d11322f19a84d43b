#pragma once

#include "subgraph/problem.hh"

#include <span>

namespace gss::subgraph {

/// The events of either search. This observer compiles away.
struct Unobserved {
    /// Whether it is worth the search's while to tell a forced assignment from a choice.
    static constexpr bool certifies = false;

    /// Enters a child.
    void decide(Pair /*pair*/) {}

    /// The vertex has no other value left.
    void force(Pair /*pair*/) {}

    /// These vertices have only these values left, and as many, so no other vertex can have one.
    void reserve(std::span<const Vertex> /*vertices*/, std::span<const Vertex> /*values*/) {}

    // One of the next four closes each node.

    /// The vertex has no value left, but for those whose children have been searched. If it has an image, a
    /// nogood forbids that.
    void exhaust(Vertex /*a*/) {}

    /// These vertices have only these values left, which are fewer.
    void overfill(std::span<const Vertex> /*vertices*/, std::span<const Vertex> /*values*/) {}

    void misorder(Problem::Occurrence /*occurrence*/) {}

    /// The node's mapping has been counted.
    void count(Images /*images*/) {}

    /// Returns from a closed child. True if it failed whatever its choice, which closes the parent too.
    bool backtrack() { return false; }

    /// Returns to the root, and keeps the values that have failed on the path as nogoods.
    void restart() {}
};

} // namespace gss::subgraph
