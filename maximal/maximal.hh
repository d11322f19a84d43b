#pragma once

#include "gss/clique.hh"

namespace gss::maximal {

/// Which model a count is proved in. Throws InputError if the one that is asked for cannot be had.
bool counts_in_compact_model(const Graph& counted, const CliqueCountOptions& options);

} // namespace gss::maximal
