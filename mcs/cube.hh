#pragma once

#include "mcs/partial_mapping.hh"
#include "mcs/partition.hh"

#include <optional>
#include <vector>

namespace gss::mcs {

/// A part of the search, as `Search::first_branches` cuts it: the mappings with all of some pairs, and none
/// of others.
struct Cube {
    std::vector<Pair> chosen;

    /// In the order of their branches.
    std::vector<Pair> barred;
};

/// An item that has lost some of its partners.
struct HalfBranch {
    Branch branch;
    std::vector<Item> partners{};

    /// A pair that is barred only the other way round.
    std::optional<Pair> reversal{};
};

/// Once the chosen pairs are mapped: leaves out each item whose pairs are all barred. Returns the one item,
/// if any, that is left with a barred pair.
std::optional<HalfBranch> apply_bars(const Cube& cube, const PartialMapping& mapping, Partition& partition,
                                     run::Watch& watch);

} // namespace gss::mcs
