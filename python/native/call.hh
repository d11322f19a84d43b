#pragma once

#include "gss/graph.hh"
#include "gss/limits.hh"
#include "gss/progress.hh"
#include "python/native/values.hh"

#include <functional>
#include <span>

namespace gss::python {

/// A clique's vertices, or a mapping's pairs one after another.
using OnSolution = std::function<void(std::span<const Vertex>)>;

struct Hooks {
    const StopRequest* stop = nullptr;
    OnProgress on_progress{};
    OnSolution on_solution{};
    OnSolution on_improvement{};
};

/// A call of the library, which needs no GIL. It returns the keys of the JSON output, with vertices counted
/// from 0, and the `caption` of a picture.
using Call = std::function<io::Json(const Hooks&)>;

/// `problem` is as in a manifest, or `verify`. Raises TypeError for an option of the wrong type.
Call call_for(const std::string& problem, const std::vector<Graph>& graphs, const nb::dict& options);

} // namespace gss::python
