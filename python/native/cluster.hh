#pragma once

#include "pieces/crew.hh"
#include "python/native/values.hh"

namespace gss::python {

/// Hands a run's tasks to an object with the methods of `_dask.Crew`. It is used and destroyed without the
/// GIL.
std::shared_ptr<pieces::Crew> crew_of(nb::object crew);

/// The class `Worker`, and the program `gss-cluster`.
void bind_cluster(nb::module_& module);

} // namespace gss::python
