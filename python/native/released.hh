#pragma once

#include "gss/run/monitor.hh"
#include "python/native/values.hh"

namespace gss::python {

inline nb::object to_python(const Progress& progress)
{
    return nb::make_tuple(name_of(progress.phase), progress.best, progress.bound, progress.solution_count,
                          progress.done, progress.proof_bytes);
}

/// Does the work without the GIL. It is handed a listener, which takes the GIL back for a moment to run the
/// signal handlers and `on_progress`. What those raise ends the work.
template <class Work>
auto released(const Work& work, nb::handle on_progress = nb::none())
{
    const OnProgress listener = [&](const Progress& progress) {
        const nb::gil_scoped_acquire held;
        if (PyErr_CheckSignals() != 0)
            throw nb::python_error();
        if (!on_progress.is_none())
            on_progress(to_python(progress));
    };
    const nb::gil_scoped_release free;
    const run::Monitor monitor(listener);
    return work(listener);
}

} // namespace gss::python
