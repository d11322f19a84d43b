#pragma once

#include "mcs/problem.hh"

namespace gss::mcs {

/// Whether the clique method is likely to beat the split method.
bool suits_cliques(const Problem& problem);

} // namespace gss::mcs
