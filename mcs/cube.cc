#include "mcs/cube.hh"

#include "mcs/remainder.hh"

#include <set>

namespace gss::mcs {

namespace {

class Bars {
public:
    Bars(const Cube& cube, const PartialMapping& mapping, const Partition& partition)
        : mapping_(mapping), partition_(partition)
    {
        for (const Pair pair : cube.barred)
            barred_.emplace(pair.items, pair.reversed);
    }

    [[nodiscard]] bool is_live(Pair pair) const
    {
        return std::ranges::count(untried_partners(partition_, {left, pair.items[left]}, {}),
                                  pair.items[right]) > 0 &&
               mapping_.admits(pair);
    }

    /// What is not barred to the item.
    [[nodiscard]] HalfBranch rest_of(Branch branch) const
    {
        HalfBranch rest{branch};
        for (const Item partner : untried_partners(partition_, branch, {})) {
            const Pair pair = branch.with(partner);
            const Pair reversed{pair.items, true};
            if (!is_barred(pair) && !is_barred(reversed))
                rest.partners.push_back(partner);
            else if (!is_barred(reversed) && mapping_.admits(reversed))
                rest.reversal = reversed;
        }
        return rest;
    }

private:
    [[nodiscard]] bool is_barred(Pair pair) const
    {
        return mapping_.admits(pair) && barred_.contains({pair.items, pair.reversed});
    }

    const PartialMapping& mapping_;
    const Partition& partition_;
    std::set<std::pair<std::array<Item, 2>, bool>> barred_;
};

} // namespace

std::optional<HalfBranch> apply_bars(const Cube& cube, const PartialMapping& mapping, Partition& partition,
                                     run::Watch& watch)
{
    const Bars bars(cube, mapping, partition);
    for (const Pair pair : cube.barred)
        for (const Side side : {left, right}) {
            watch.spend(500);
            if (!bars.is_live(pair))
                break;
            if (const HalfBranch rest = bars.rest_of({side, pair.items[side]});
                rest.partners.empty() && !rest.reversal)
                partition.remove(side, pair.items[side]);
        }

    std::vector<Pair> live;
    std::ranges::copy_if(cube.barred, std::back_inserter(live),
                         [&](Pair pair) { return bars.is_live(pair); });
    if (live.empty())
        return {};
    const Side side = live.front().items[left] == live.back().items[left] ? left : right;
    return bars.rest_of({side, live.front().items[side]});
}

} // namespace gss::mcs
