#pragma once

#include "gss/bits/isa.hh"
#include "mcs/partition.hh"

#include <memory>

namespace gss::mcs {

/// On each side. The look-ahead counts items in bytes.
inline constexpr Item most_bit_items = 255;

/// kernel.cc defines this once for each instruction set. All of them take the same steps.
template <bits::Isa>
std::unique_ptr<Partition> make_bit_partition(const Problem& problem, run::Watch& watch);

template <>
std::unique_ptr<Partition> make_bit_partition<bits::Isa::plain>(const Problem&, run::Watch&);
template <>
std::unique_ptr<Partition> make_bit_partition<bits::Isa::avx2>(const Problem&, run::Watch&);
template <>
std::unique_ptr<Partition> make_bit_partition<bits::Isa::avx512>(const Problem&, run::Watch&);

} // namespace gss::mcs
