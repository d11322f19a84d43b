#include "python/native/cluster.hh"

#include "pieces/crew.hh"
#include "python/native/released.hh"
#include "src/program.hh"
#include "trim/trim.hh"

namespace gss::python {

namespace {

class PythonCluster final : public run::Cluster {
public:
    explicit PythonCluster(nb::object cluster) : cluster_(std::move(cluster)) {}

    ~PythonCluster() override
    {
        const nb::gil_scoped_acquire held;
        cluster_.reset();
    }

    void begin(const std::string& job, std::span<const Graph> graphs,
               const std::filesystem::path& folder) override
    {
        call<bool>("begin", job, std::vector(graphs.begin(), graphs.end()), folder);
    }

    Size size() override
    {
        const auto [threads, on_one_host] = call<std::pair<std::size_t, std::size_t>>("size");
        return {threads, on_one_host};
    }

    void submit(const std::string& task) override { call<bool>("submit", task); }
    std::optional<std::string> wait() override { return call<std::optional<std::string>>("wait"); }
    void end() override { call<bool>("end"); }

private:
    /// gss's own errors come back as themselves. Where the result is not wanted, ask for a bool.
    template <class Result, class... Arguments>
    Result call(const char* method, const Arguments&... arguments)
    {
        const nb::gil_scoped_acquire held;
        try {
            Result result{};
            static_cast<void>(nb::try_cast(cluster_.attr(method)(arguments...), result));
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

    nb::object cluster_;
};

struct Worker {
    Worker(const std::string& job, const std::vector<Graph>& graphs)
        : performer(released([&](const OnProgress&) {
              const run::Cluster::Perform trimming = trim::performer_for(job, graphs.at(0));
              return trimming ? trimming : pieces::performer_for(job, graphs);
          }))
    {
    }

    /// What `on_progress` raises ends the task.
    [[nodiscard]] std::string perform(const std::string& task, const std::filesystem::path& folder,
                                      nb::handle on_progress) const
    {
        return released([&](const OnProgress&) { return performer(task, folder); }, on_progress);
    }

    run::Cluster::Perform performer;
};

int run_cluster_program(const std::vector<nb::bytes>& words, nb::object object)
{
    std::vector<std::string> argv;
    argv.reserve(words.size());
    for (const nb::bytes& word : words)
        argv.emplace_back(word.c_str(), word.size());
    PythonCluster cluster(std::move(object));
    const nb::gil_scoped_release free;
    return cli::run_on_cluster(argv, cluster);
}

} // namespace

std::shared_ptr<run::Cluster> cluster_of(nb::object cluster)
{
    return std::make_shared<PythonCluster>(std::move(cluster));
}

void bind_cluster(nb::module_& module)
{
    nb::class_<Worker>(module, "Worker")
        .def(nb::init<const std::string&, const std::vector<Graph>&>())
        .def("perform", &Worker::perform, nb::arg(), nb::arg(), nb::arg().none());
    module.def("run_on_cluster", &run_cluster_program);
}

} // namespace gss::python
