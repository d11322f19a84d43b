#pragma once

#include "gss/run/cluster.hh"
#include "python/native/values.hh"

namespace gss::python {

/// Hands a run's tasks to an object with the methods of `_dask.Cluster`. It is used and destroyed without the
/// GIL.
std::shared_ptr<run::Cluster> cluster_of(nb::object cluster);

/// The class `Worker`, and the program `gss-cluster`.
void bind_cluster(nb::module_& module);

} // namespace gss::python
