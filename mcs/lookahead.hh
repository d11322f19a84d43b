#pragma once

#include "gss/bits/lanes.hh"
#include "mcs/splitter.hh"

#include <algorithm>
#include <span>

GSS_BEGIN_TARGET
namespace gss::mcs::inline GSS_TARGET {

/// The bound that each live pair would have if it were mapped next, for all pairs at once.
///
/// A pair splits each class in two, the neighbours and the rest. Their sizes depend on one item alone, so a
/// left item's bounds with all its partners are a sum of lane-wise minima. Kinds of link are not told apart,
/// which can only raise a bound.
template <unsigned N>
class Lookahead {
public:
    using Set = bits::SetBelow<N>;
    using Lanes = bits::Lanes<N>;

    explicit Lookahead(const Problem& problem)
    {
        for (const Side side : {left, right})
            for (Item item = 0; item < problem.sides[side].size(); ++item) {
                Halves& row = rows_[side][item];
                row = {};
                for (Item other = 0; other < problem.sides[side].size(); ++other)
                    row.apart[other] = other == item ? 0 : 1;
                problem.sides[side].for_each_neighbour(item, [&](Item other) {
                    row.adjacent[other] = 1;
                    row.apart[other] = 0;
                });
            }
    }

    /// A pair is viable if its bound is at least `least`.
    void look(std::span<const BitClass<N>> classes, std::uint8_t least)
    {
        live_[left] = live_[right] = {};
        for (std::size_t c = 0; c < classes.size(); ++c)
            for (const Side side : {left, right}) {
                Halves sizes{};
                classes[c].sides[side].for_each([&](Item item) { sizes += rows_[side][item]; });
                sizes_[c][side] = sizes;
                live_[side] += sizes;
            }
        for (const BitClass<N>& own : classes)
            own.sides[left].for_each([&](Item a) {
                Lanes bounds{};
                for (std::size_t c = 0; c < classes.size(); ++c) {
                    bounds.add_capped(sizes_[c][right].adjacent, sizes_[c][left].adjacent[a]);
                    bounds.add_capped(sizes_[c][right].apart, sizes_[c][left].apart[a]);
                }
                bounds_[a] = bounds;
                viable_[a] = bounds.at_least(least) & own.sides[right];
            });
    }

    /// How many live items are its neighbours, or how many are not, if that is less.
    [[nodiscard]] unsigned minority(Side side, Item item) const
    {
        return std::min(live_[side].adjacent[item], live_[side].apart[item]);
    }

    [[nodiscard]] unsigned bound(Item a, Item u) const { return bounds_[a][u]; }
    [[nodiscard]] const Set& viable_partners(Item a) const { return viable_[a]; }

    /// The items of a class that are in a viable pair.
    [[nodiscard]] BitClass<N> viable_part(const BitClass<N>& whole) const
    {
        BitClass<N> part = {whole.sides[left], Set{}};
        whole.sides[left].for_each([&](Item a) {
            part.sides[right] |= viable_[a];
            part.sides[left].words[a / bits::word_bits] ^= static_cast<bits::Word>(viable_[a].empty())
                                                           << (a % bits::word_bits);
        });
        return part;
    }

private:
    /// For each item of a side: how many of some set are its neighbours, and how many others are not.
    struct Halves {
        Lanes adjacent;
        Lanes apart;

        Halves& operator+=(const Halves& other)
        {
            adjacent += other.adjacent;
            apart += other.apart;
            return *this;
        }
    };

    Halves rows_[2][N];
    Halves sizes_[N][2];
    Halves live_[2];
    Lanes bounds_[N];
    Set viable_[N];
};

} // namespace gss::mcs::inline GSS_TARGET
GSS_END_TARGET
