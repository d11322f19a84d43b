#pragma once

#include "mcs/definition.hh"

namespace gss::mcs {

/// Throws InputError if the model would be too large for the checker to load.
void check_model_size(const Instance& instance);

} // namespace gss::mcs
