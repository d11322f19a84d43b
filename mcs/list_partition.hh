#pragma once

#include "mcs/partition.hh"

#include <memory>

namespace gss::mcs {

/// A partition for graphs of any size. A split moves only the items that are linked to the mapped pair, and
/// is undone from a trail, so time and memory follow the edges.
std::unique_ptr<Partition> make_list_partition(const Problem& problem, run::Watch& watch);

} // namespace gss::mcs
