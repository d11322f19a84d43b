#pragma once

#include "gss/run/watch.hh"
#include "subgraph/problem.hh"
#include "subgraph/words.hh"

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace gss::subgraph {

/// The values that each vertex of the pattern may have in any solution: at first, those that the problem
/// admits.
class Domains {
public:
    /// Removals are stamped in increasing order, from 1.
    using Stamp = std::uint32_t;

    /// If a has the value u, these vertices have only these values, which are fewer.
    struct Shortage {
        std::span<const Vertex> vertices;
        std::span<const Vertex> values;
    };

    /// With `keeps_causes`, it remembers the shortage behind each removal.
    Domains(const Problem& problem, bool keeps_causes, run::Watch& watch);

    [[nodiscard]] const Word* of(Vertex a) const { return words_.data() + a * width_; }
    [[nodiscard]] bool has(Vertex a, Vertex u) const { return contains(of(a), u); }
    [[nodiscard]] Vertex size(Vertex a) const { return sizes_[a]; }

    /// It may refuse, once it has no room for more causes.
    bool remove(Pair pair, Shortage cause);

    /// 0 for a pair that `remove` was not called for.
    [[nodiscard]] Stamp stamp(Pair pair) const { return stamps_[pair.a * targets_ + pair.u]; }
    [[nodiscard]] Shortage cause(Stamp stamp) const;

private:
    std::size_t targets_;
    std::size_t width_;
    std::vector<Word> words_;
    std::vector<Vertex> sizes_;
    std::vector<Stamp> stamps_;

    /// Each is its number of values, then its vertices, which are one more, and then the values.
    std::vector<Vertex> causes_;
};

} // namespace gss::subgraph
