#pragma once

#include "gss/mcs.hh"
#include "mcs/problem.hh"

namespace gss::mcs {

/// Whether the clique method is asked for, or is likely to beat the split method.
bool uses_cliques(const Problem& problem, const McsOptions& options);

} // namespace gss::mcs
