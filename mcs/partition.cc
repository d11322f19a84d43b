#include "mcs/partition.hh"

#include "mcs/kernel.hh"
#include "mcs/list_partition.hh"

#include <algorithm>

namespace gss::mcs {

std::unique_ptr<Partition> make_partition(const Problem& problem, run::Watch& watch)
{
    if (std::max(problem.sides[left].size(), problem.sides[right].size()) > most_bit_items)
        return make_list_partition(problem, watch);
    return bits::with_chosen_isa(
        [&]<bits::Isa Target>() { return make_bit_partition<Target>(problem, watch); });
}

} // namespace gss::mcs
