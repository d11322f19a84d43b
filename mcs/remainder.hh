#pragma once

#include "mcs/partition.hh"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace gss::mcs {

/// What is left of a node that has begun to branch, as one thread hands it to another.
struct Remainder {
    /// The pairs that lead to the node.
    std::vector<Pair> pairs;

    /// The items that each node on the way has left out, and then the partners that it has tried.
    struct Trail {
        std::vector<Branch> items;

        struct Part {
            std::size_t first_left_out;
            std::size_t first_tried;
        };
        std::vector<Part> parts;
    } trail;

    Branch branch;
    std::optional<Pair> reversal;
};

/// The partners of the branch's item, without those that have been tried.
inline std::vector<Item> untried_partners(const Partition& partition, Branch branch,
                                          std::span<const Branch> tried)
{
    Classes classes;
    partition.describe(classes);
    std::vector<Item> partners;
    for (std::size_t c = 0; c < classes.size(); ++c)
        if (std::ranges::count(classes.members(c, branch.side), branch.item) > 0)
            for (const Item partner : classes.members(c, opposite(branch.side)))
                if (std::ranges::count(tried, partner, &Branch::item) == 0)
                    partners.push_back(partner);
    return partners;
}

} // namespace gss::mcs
