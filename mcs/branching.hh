#pragma once

#include "mcs/lookahead.hh"
#include "mcs/partition.hh"

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>

GSS_BEGIN_TARGET
namespace gss::mcs::inline GSS_TARGET {

/// Chooses the item, of either side, whose subtrees are likely to be smallest in all. A subtree is taken to
/// double with each pair by which its bound exceeds its need.
template <unsigned N>
class Branching {
public:
    using Set = bits::SetBelow<N>;

    /// `least` is the bound that makes a pair viable, and `spare` what the node's bound exceeds its need by.
    /// `twins` are the items that follow a twin.
    Branching(const Lookahead<N>& lookahead, const BitClass<N>& twins, unsigned least, int spare,
              bool exhaustive)
        : lookahead_(lookahead), twins_(twins), least_(least), spare_(spare),
          leaf_cost_(exhaustive ? logged_leaf_cost : 0)
    {
    }

    void consider(const BitClass<N>& own)
    {
        own.sides[right].for_each([&](Item u) { costs_[right][u] = 0; });
        own.sides[left].for_each([&](Item a) {
            Cost total = 0;
            lookahead_.viable_partners(a).for_each([&](Item u) {
                const Cost cost = child_cost(a, u);
                total += cost;
                costs_[right][u] += cost;
            });
            costs_[left][a] = total;
        });
        if (twins_.sides[left].intersects(own.sides[left]) ||
            twins_.sides[right].intersects(own.sides[right])) [[unlikely]]
            return consider_with_twins(own);
        for (const Side side : {left, right}) {
            const Cost rest = cost_beside_children(own, side, 1);
            own.sides[side].for_each([&](Item item) { offer(side, item, costs_[side][item] + rest); });
        }
    }

    [[nodiscard]] std::optional<Branch> best() const
    {
        if (best_ == none)
            return {};
        return Branch{static_cast<Side>(best_ / N % 2), static_cast<Item>(best_ % N)};
    }

private:
    using Cost = std::uint64_t;
    static constexpr Cost none = std::numeric_limits<Cost>::max();

    /// A child that fails at once costs nothing unless it has to be logged.
    static constexpr Cost logged_leaf_cost = 3;

    /// It keeps costs from overflowing.
    static constexpr int most_spare = 30;

    static Cost subtree_cost(int spare) { return spare < 0 ? 0 : Cost{8} << std::min(spare, most_spare); }

    [[nodiscard]] Cost child_cost(Item a, Item u) const
    {
        return Cost{8} << std::min<unsigned>(lookahead_.bound(a, u) - least_, most_spare);
    }

    /// Chiefly that of leaving out the item and its twins. On the larger side of a class that may not lower
    /// the bound, so the same work lies ahead once more for each item in excess.
    [[nodiscard]] Cost cost_beside_children(const BitClass<N>& own, Side side, int left_out) const
    {
        const auto size = static_cast<int>(own.sides[side].size());
        const auto partners = static_cast<int>(own.sides[opposite(side)].size());
        const int loss = std::min(size, partners) - std::min(size - left_out, partners);
        const auto excess = static_cast<Cost>(std::max(size - left_out + 1 - partners, 0));
        return 2 * subtree_cost(spare_ - loss) * (1 + 3 * excess) + leaf_cost_ * static_cast<Cost>(partners);
    }

    /// Twins are taken in order, and the first item of a class needs only the first of each run of twins.
    [[gnu::noinline]] void consider_with_twins(const BitClass<N>& own)
    {
        BitClass<N> waiting{};
        for (const Side side : {left, right})
            (own.sides[side] & twins_.sides[side]).for_each([&](Item item) {
                if (own.sides[side].contains(item - 1))
                    waiting.sides[side].insert(item);
            });
        const Item first_left = own.sides[left].first();
        const Item first_right = own.sides[right].first();
        (waiting.sides[right] & lookahead_.viable_partners(first_left)).for_each([&](Item u) {
            costs_[left][first_left] -= child_cost(first_left, u);
        });
        waiting.sides[left].for_each([&](Item a) {
            if (lookahead_.viable_partners(a).contains(first_right))
                costs_[right][first_right] -= child_cost(a, first_right);
        });
        for (const Side side : {left, right})
            (own.sides[side] - waiting.sides[side]).for_each([&](Item item) {
                int run = 1;
                while (item + run < N && waiting.sides[side].contains(item + run))
                    ++run;
                offer(side, item, costs_[side][item] + cost_beside_children(own, side, run));
            });
    }

    /// By `Lookahead::minority`. An item that splits the others more evenly has smaller subtrees than their
    /// bounds suggest.
    static constexpr auto weights = [] {
        std::array<std::uint8_t, 128> table{};
        for (unsigned minority = 0; minority < table.size(); ++minority)
            table[minority] = static_cast<std::uint8_t>(1000 / (4 + minority));
        return table;
    }();

    /// Ties go to the left, and then to the more prominent item.
    void offer(Side side, Item item, Cost cost)
    {
        best_ = std::min(best_, (cost * weights[lookahead_.minority(side, item)] * 2 + side) * N + item);
    }

    const Lookahead<N>& lookahead_;
    const BitClass<N>& twins_;
    unsigned least_;
    int spare_;
    Cost leaf_cost_;
    Cost best_ = none;
    Cost costs_[2][N];
};

} // namespace gss::mcs::inline GSS_TARGET
GSS_END_TARGET
