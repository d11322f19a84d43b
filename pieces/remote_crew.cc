#include "pieces/crew.hh"

namespace gss::pieces {

namespace {

class RemoteCrew final : public Crew {
public:
    explicit RemoteCrew(run::Cluster& cluster) : cluster_(cluster) {}

    void begin(const Worker& worker, std::span<const Graph> graphs,
               const std::filesystem::path& folder) override
    {
        keeps_ = worker.job().keeps;
        cluster_.begin(io::to_text(to_json(worker.job())), graphs, folder);
    }

    Size size() override
    {
        // A piece that is kept passes through the memory of a worker, and of the client.
        constexpr std::uint64_t most_to_send = 500'000'000;
        const auto [threads, on_one_host] = cluster_.size();
        return {threads, 2 * threads + 2, on_one_host, keeps_ ? most_to_send : largest_piece};
    }

    void submit(Task task) override { cluster_.submit(io::to_text(to_json(task))); }

    std::optional<Report> wait() override
    {
        const std::optional<std::string> text = cluster_.wait();
        return text ? std::optional(report_in(Json::parse(*text))) : std::nullopt;
    }

    void end() override { cluster_.end(); }

private:
    run::Cluster& cluster_;
    bool keeps_ = false;
};

} // namespace

std::unique_ptr<Crew> remote_crew(run::Cluster& cluster)
{
    return std::make_unique<RemoteCrew>(cluster);
}

run::Cluster::Perform performer_for(const std::string& job, std::span<const Graph> graphs)
{
    run::Watch unlimited;
    return [worker = std::make_shared<Worker>(job_in(Json::parse(job)), graphs, unlimited)](
               const std::string& task, const std::filesystem::path& folder) {
        return io::to_text(to_json(worker->perform(task_in(Json::parse(task)), folder, {})));
    };
}

} // namespace gss::pieces
