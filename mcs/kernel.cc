// Compiled once for each instruction set: see gss/bits/target.hh.

#include "mcs/kernel.hh"

#include "mcs/bit_partition.hh"

#include <algorithm>

namespace gss::mcs {

template <>
std::unique_ptr<Partition> make_bit_partition<bits::Isa::GSS_TARGET>(const Problem& problem,
                                                                     run::Watch& watch)
{
    const Item items = std::max(problem.sides[left].size(), problem.sides[right].size());
    if (items <= 32)
        return std::make_unique<BitPartition<32>>(problem, watch);
    if (items <= 64)
        return std::make_unique<BitPartition<64>>(problem, watch);
    if (items <= 128)
        return std::make_unique<BitPartition<128>>(problem, watch);
    return std::make_unique<BitPartition<256>>(problem, watch);
}

} // namespace gss::mcs
