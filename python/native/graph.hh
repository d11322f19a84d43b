#pragma once

#include "python/native/values.hh"

namespace gss::python {

/// The class `Graph`, and the functions that make and draw one.
void bind_graphs(nb::module_& module);

} // namespace gss::python
