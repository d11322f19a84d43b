// gss._native. python/gss/_native.pyi declares it.

#include "gss/certificate.hh"
#include "python/native/call.hh"
#include "python/native/cluster.hh"
#include "python/native/graph.hh"
#include "python/native/released.hh"
#include "python/native/stream.hh"

namespace gss::python {

namespace {

void raise_as(const char* name, const Error& error)
{
    PyErr_SetObject(nb::module_::import_("gss._errors").attr(name).ptr(), to_python(error.what()).ptr());
}

void translate(const std::exception_ptr& thrown, void* /*payload*/)
{
    try {
        std::rethrow_exception(thrown);
    }
    catch (const InputError& error) {
        raise_as("InputError", error);
    }
    catch (const CertificateError& error) {
        raise_as("CertificateError", error);
    }
    catch (const MachineError& error) {
        raise_as("MachineError", error);
    }
}

nb::object solve(const std::string& problem, const std::vector<Graph>& graphs, const nb::dict& options)
{
    const Call call = call_for(problem, graphs, options);
    const auto listener = value_of<nb::object>(options, "on_improvement", nb::none());
    OnSolution on_improvement;
    if (!listener.is_none())
        on_improvement = [&](std::span<const Vertex> solution) {
            const nb::gil_scoped_acquire held;
            listener(std::vector(solution.begin(), solution.end()));
        };
    return from_json(released(
        [&](const OnProgress& on_progress) {
            return call({nullptr, on_progress, {}, on_improvement});
        },
        value_of<nb::object>(options, "on_progress", nb::none())));
}

void bind(nb::module_& module)
{
    nb::set_leak_warnings(false);
    nb::register_exception_translator(translate);
    module.attr("version") = GSS_VERSION;
    bind_graphs(module);
    bind_cluster(module);
    module.def("solve", &solve);
    nb::class_<Stream>(module, "Stream")
        .def("__init__",
             [](Stream* stream, const std::string& problem, const std::vector<Graph>& graphs,
                const nb::dict& options, std::vector<nb::tuple> names) {
                 new (stream) Stream(call_for(problem, graphs, options), std::move(names));
             })
        .def("next", &Stream::next);
}

} // namespace

} // namespace gss::python

NB_MODULE(_native, module) // NOLINT(performance-unnecessary-value-param)
{
    gss::python::bind(module);
}
