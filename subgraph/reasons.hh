#pragma once

#include "gss/proof/terms.hh"
#include "subgraph/problem.hh"

#include <cstdint>
#include <vector>

namespace gss::subgraph {

/// A constraint that an explanation needs, whether or not it has been derived yet.
struct Reason {
    enum class Kind : std::uint8_t {
        // The model's constraints, under its names. A group stands in `a`, and an order's place in `b`.
        some_image,
        one_image,
        distinct,
        loop,
        apart,
        forbidden,
        less_than,
        occurrence,

        // If a goes to u, then b goes to a vertex that has the right link, or the right reach, from u.
        link,
        reach,

        // The same as those and `less_than`, turned round: b goes to no other vertex.
        only_link,
        only_reach,
        only_greater,

        /// The explanation's sum, or its lesson, at the place `b`.
        sum,
        lesson,
    };

    Kind kind;
    Vertex a = 0;
    Vertex u = 0;
    Vertex b = 0;

    bool operator==(const Reason&) const = default;
};

/// Why some assignments cannot all hold. Given them, unit propagation reaches a conflict: on the root's
/// exclusions, then the reasons in order, and then whatever the caller knows.
struct Explanation {
    /// Their places on the trail, from the latest down.
    std::vector<std::uint32_t> assignments;

    /// Pairs that are in no solution.
    std::vector<Pair> exclusions;

    std::vector<Reason> reasons;
    std::vector<std::vector<Reason>> sums;
    std::vector<proof::ConstraintId> lessons;
};

} // namespace gss::subgraph
