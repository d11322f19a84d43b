#pragma once

#include "gss/bits/lanes.hh"
#include "mcs/problem.hh"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

GSS_BEGIN_TARGET
namespace gss::mcs::inline GSS_TARGET {

template <unsigned N>
struct BitClass {
    bits::SetBelow<N> sides[2];

    [[nodiscard]] bool is_live() const
    {
        return static_cast<int>(sides[left].any()) & static_cast<int>(sides[right].any());
    }
    [[nodiscard]] int bound() const
    {
        return static_cast<int>(std::min(sides[left].size(), sides[right].size()));
    }
    BitClass operator&(const BitClass& other) const
    {
        return {sides[left] & other.sides[left], sides[right] & other.sides[right]};
    }
};

/// The graphs as bit sets, and what mapping a vertex does to the classes.
template <unsigned N>
class Splitter {
public:
    using Set = bits::SetBelow<N>;
    using Class = BitClass<N>;

    /// Classes that are written one after another, and the sum of their bounds.
    struct Parts {
        Class* end;
        int bound = 0;

        /// Without a branch, which could not be predicted. So there must be room for one more.
        void add_if_live(const Class& part)
        {
            const int pairs = part.bound();
            *end = part;
            end += pairs > 0 ? 1 : 0;
            bound += pairs;
        }
    };

    explicit Splitter(const Problem& problem) : problem_(problem)
    {
        for (const Side side : {left, right}) {
            const Items& items = problem.sides[side];
            for (Item item = 0; item < items.size(); ++item) {
                load(side, items[item].ends.from, pivots_[side][item][0]);
                if (problem.edges)
                    load(side, items[item].ends.to, pivots_[side][item][1]);
                if (items[item].follows_twin)
                    twins_.sides[side].insert(item);
            }
        }
        has_one_kind_ =
            std::ranges::all_of(kinds_, [&](const Kind& each) { return each.kind == kinds_[0].kind; });
    }

    /// Writes the live parts that mapping one end of each item leaves of the classes. A vertex has end 0.
    [[gnu::always_inline]] Parts split(std::span<const Class> classes, std::array<Item, 2> items,
                                       std::array<unsigned, 2> ends, Class* out) const
    {
        const Pivot& a = pivots_[left][items[left]][ends[left]];
        const Pivot& u = pivots_[right][items[right]][ends[right]];
        Class others{~Set{}, ~Set{}};
        for (const Side side : {left, right})
            others.sides[side].erase(items[side]);
        const Class unlinked = Class{~a.linked, ~u.linked} & others;

        Parts parts{out};
        if (has_one_kind_) {
            const Class linked = Class{a.linked, u.linked} & others;
            for (const Class each : classes) {
                parts.add_if_live(each & linked);
                parts.add_if_live(each & unlinked);
            }
            return parts;
        }
        const auto keep = [&](const Class& mask) {
            for (const Class& each : classes)
                parts.add_if_live(each & mask);
        };
        for (unsigned i = a.first_kind, j = u.first_kind; i < a.last_kind && j < u.last_kind;) {
            const Kind& one = kinds_[i];
            const Kind& other = kinds_[j];
            if (one.kind == other.kind)
                keep(Class{one.items, other.items} & others);
            i += one.kind <= other.kind ? 1 : 0;
            j += other.kind <= one.kind ? 1 : 0;
        }
        keep(unlinked);
        return parts;
    }

    [[nodiscard]] Set left_neighbours(Item a) const
    {
        return pivots_[left][a][0].linked | pivots_[left][a][1].linked;
    }

    /// The items that follow a twin.
    [[nodiscard]] const Class& twins() const { return twins_; }

private:
    /// The items that a vertex has one kind of link to.
    struct Kind {
        Set items;
        std::uint64_t kind;
    };

    /// All items that a vertex is linked to, and its range of `kinds_`.
    struct Pivot {
        Set linked{};
        unsigned first_kind = 0;
        unsigned last_kind = 0;
    };

    void load(Side side, Vertex v, Pivot& pivot)
    {
        pivot.first_kind = static_cast<unsigned>(kinds_.size());
        for (const auto [kind, item] : problem_.sides[side].links[v]) {
            if (pivot.linked.empty() || kinds_.back().kind != kind)
                kinds_.push_back({Set{}, kind});
            kinds_.back().items.insert(item);
            pivot.linked.insert(item);
        }
        pivot.last_kind = static_cast<unsigned>(kinds_.size());
    }

    Pivot pivots_[2][N][2];
    Class twins_{};
    const Problem& problem_;
    std::vector<Kind> kinds_;
    bool has_one_kind_;
};

} // namespace gss::mcs::inline GSS_TARGET
GSS_END_TARGET
