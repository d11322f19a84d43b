#include "python/native/cluster.hh"

#include "python/native/released.hh"
#include "src/program.hh"

namespace gss::python {

namespace {

class PythonCrew final : public pieces::Crew {
public:
    explicit PythonCrew(nb::object crew) : crew_(std::move(crew)) {}

    ~PythonCrew() override
    {
        const nb::gil_scoped_acquire held;
        crew_.reset();
    }

    void begin(const pieces::Worker& worker, std::span<const Graph> graphs,
               const std::filesystem::path& folder) override
    {
        call<bool>("begin", io::to_text(to_json(worker.job())), std::vector(graphs.begin(), graphs.end()),
                   folder);
        keeps_ = worker.job().keeps;
    }

    Size size() override
    {
        // A piece that is kept passes through the memory of a worker, and of the client.
        constexpr std::uint64_t most_to_send = 500'000'000;
        constexpr std::uint64_t most_to_check = 2'000'000'000;
        const auto [threads, on_one_host] = call<std::pair<std::size_t, std::size_t>>("size");
        return {threads, 2 * threads + 2, on_one_host, keeps_ ? most_to_send : most_to_check};
    }

    void submit(pieces::Task task) override { call<bool>("submit", io::to_text(to_json(task))); }

    std::optional<pieces::Report> wait() override
    {
        const auto text = call<std::optional<std::string>>("wait");
        return text ? std::optional(pieces::report_in(io::Json::parse(*text))) : std::nullopt;
    }

    void end() override { call<bool>("end"); }

private:
    /// gss's own errors come back as themselves. Where the result is not wanted, ask for a bool.
    template <class Result, class... Arguments>
    Result call(const char* method, const Arguments&... arguments)
    {
        const nb::gil_scoped_acquire held;
        try {
            Result result{};
            static_cast<void>(nb::try_cast(crew_.attr(method)(arguments...), result));
            return result;
        }
        catch (const nb::python_error& error) {
            const nb::module_ errors = nb::module_::import_("gss._errors");
            const std::string message = nb::str(error.value()).c_str();
            if (error.matches(errors.attr("InputError")))
                throw InputError(message);
            if (error.matches(errors.attr("CertificateError")))
                throw CertificateError(message);
            if (error.matches(errors.attr("MachineError")))
                throw MachineError(message);
            throw;
        }
    }

    nb::object crew_;
    bool keeps_ = false;
};

void make_worker(pieces::Worker* worker, const std::string& job, const std::vector<Graph>& graphs)
{
    released([&](const OnProgress&) {
        run::Watch unlimited;
        new (worker) pieces::Worker(pieces::job_in(io::Json::parse(job)), graphs, unlimited);
    });
}

/// What `on_progress` raises ends the task.
std::string perform(const pieces::Worker& worker, const std::string& task,
                    const std::filesystem::path& folder, nb::handle on_progress)
{
    return released(
        [&](const OnProgress&) {
            return io::to_text(to_json(worker.perform(pieces::task_in(io::Json::parse(task)), folder, {})));
        },
        on_progress);
}

int run_cluster_program(const std::vector<nb::bytes>& words, nb::object object)
{
    std::vector<std::string> argv;
    argv.reserve(words.size());
    for (const nb::bytes& word : words)
        argv.emplace_back(word.c_str(), word.size());
    PythonCrew crew(std::move(object));
    const nb::gil_scoped_release free;
    return cli::run_on_cluster(argv, crew);
}

} // namespace

std::shared_ptr<pieces::Crew> crew_of(nb::object crew)
{
    return std::make_shared<PythonCrew>(std::move(crew));
}

void bind_cluster(nb::module_& module)
{
    nb::class_<pieces::Worker>(module, "Worker")
        .def("__init__", &make_worker)
        .def("perform", &perform, nb::arg(), nb::arg(), nb::arg().none());
    module.def("run_on_cluster", &run_cluster_program);
}

} // namespace gss::python
