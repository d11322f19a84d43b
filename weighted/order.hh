#pragma once

#include "clique/order.hh"
#include "weighted/bound.hh"

#include <span>
#include <utility>

GSS_BEGIN_TARGET
namespace gss::weighted::inline GSS_TARGET {

/// The degeneracy order, by weight: the vertex whose non-neighbours weigh most goes last, and so on with the
/// rest. `missed` is scratch space, by position.
template <unsigned W>
[[gnu::noinline]] void order_by_weight(const Subgraph<W>& graph, const Weight* weights, BitSet<W> left,
                                       Weight* missed, std::span<Position> order, run::Watch& watch)
{
    const auto charge_rivals = [&](unsigned v, Weight amount) {
        (left & graph.non_neighbours[v]).for_each([&](unsigned u) { missed[u] += amount; });
        watch.spend(std::ssize(order));
    };
    clique::keep_order(left, order);
    for (const Position v : order)
        missed[v] = 0;
    for (const Position v : order)
        charge_rivals(v, weights[graph.origin[v]]);

    for (std::size_t end = order.size(); end > 1; --end) {
        std::size_t last = 0;
        Weight most = 0;
        for (std::size_t i = 0; i < end; ++i)
            if (missed[order[i]] >= most) {
                most = missed[order[i]];
                last = i;
            }
        const unsigned v = order[last];
        std::swap(order[last], order[end - 1]);
        left.erase(v);
        charge_rivals(v, -weights[graph.origin[v]]);
    }
}

} // namespace gss::weighted::inline GSS_TARGET
GSS_END_TARGET
