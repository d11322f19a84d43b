#pragma once

#include "gss/mcs.hh"

namespace gss::mcs {

/// Throws InputError if they do not fit together.
void check_options(const McsOptions& options);

/// `maximum_common_subgraph`, if that solution is known already.
McsResult find_from(const Mapping& known, const Graph& first, const Graph& second, const McsOptions& options);

} // namespace gss::mcs
