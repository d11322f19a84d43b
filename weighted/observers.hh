#pragma once

#include "clique/cover.hh"
#include "weighted/bound.hh"
#include "weighted/refutation.hh"

#include <span>

GSS_BEGIN_TARGET
namespace gss::weighted::inline GSS_TARGET {

/// Compiles away.
struct Unobserved {
    template <unsigned W>
    void bounded(const Subgraph<W>& /*graph*/, const Bound<W>& /*bound*/)
    {
    }

    void branch(Vertex /*v*/) {}
    void backtrack() {}
};

/// Tells the supply a bound's parts, in the input graph's vertices.
template <unsigned W>
[[gnu::noinline]] void describe(const Subgraph<W>& graph, const Bound<W>& bound,
                                std::span<const Vertex> vertices, Supply& supply)
{
    clique::Cover& cover = supply.scratch();
    const auto add_class = [&](const BitSet<W>& members) {
        members.for_each([&](unsigned v) { cover.add_member(vertices[graph.origin[v]]); });
        cover.end_class();
    };
    for (unsigned c = 0; c < bound.class_count; ++c)
        if (bound.free[c] > 0 && bound.classes[c].size() > 1) {
            cover.clear();
            add_class(bound.classes[c]);
            supply.add(cover, bound.free[c]);
        }

    std::size_t begin = 0;
    for (const auto& conflict : bound.conflicts) {
        using Kind = clique::Step::Kind;
        // Branches were tried in order, and those that joined a class later played no part.
        const BitSet<W> later = bound.tried - BitSet<W>::below(conflict.vertex);
        cover.clear();
        std::uint16_t count = 0;
        for (; begin < conflict.end; ++begin, ++count) {
            const auto [c, forced] = bound.steps[begin];
            const BitSet<W> members = bound.classes[c] - later;
            add_class(members);
            cover.add_step({count == 0 ? Kind::failed : Kind::forced, count,
                            static_cast<std::uint16_t>(members.count_common(BitSet<W>::below(forced)))});
        }
        cover.add_member(vertices[graph.origin[conflict.vertex]]);
        cover.end_class();
        cover.add_step({Kind::assumed, count, 0});
        supply.add(cover, conflict.weight);
    }
}

class Certifying {
public:
    Certifying(Refutation& refutation, std::span<const Vertex> vertices)
        : refutation_(refutation), vertices_(vertices)
    {
    }

    template <unsigned W>
    void bounded(const Subgraph<W>& graph, const Bound<W>& bound)
    {
        describe(graph, bound, vertices_, refutation_.supply());
        refutation_.bounded();
    }

    void branch(Vertex v) { refutation_.branch(v); }
    void backtrack() { refutation_.backtrack(); }

private:
    Refutation& refutation_;
    std::span<const Vertex> vertices_;
};

} // namespace gss::weighted::inline GSS_TARGET
GSS_END_TARGET
