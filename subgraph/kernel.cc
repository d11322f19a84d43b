// Compiled once for each instruction set: see gss/bits/target.hh.

#include "subgraph/kernel.hh"

#include "subgraph/bit_search.hh"

namespace gss::subgraph {

template <>
std::unique_ptr<ConstraintSearch> make_constraint_search<bits::Isa::GSS_TARGET>(const Setting& setting)
{
    if (setting.rows.width() == 2)
        return std::make_unique<BitSearch<2, Unobserved>>(setting, Unobserved{});
    if (setting.rows.width() == 3)
        return std::make_unique<BitSearch<3, Unobserved>>(setting, Unobserved{});
    return std::make_unique<BitSearch<any_width, Unobserved>>(setting, Unobserved{});
}

} // namespace gss::subgraph
