#include "trim/trim.hh"

#include "gss/graph/data.hh"
#include "gss/io/json.hh"
#include "gss/run/random.hh"
#include "gss/run/team.hh"

namespace gss::trim {

namespace {

using io::Json;

std::string text_of(const Pass& pass)
{
    return io::to_text({{"task", "trim"},
                        {"seed", pass.seed},
                        {"stage", pass.stage},
                        {"kept", pass.kept},
                        {"needed", pass.needed},
                        {"batch", pass.batch}});
}

Pass pass_in(const std::string& text)
{
    const Json json = Json::parse(text);
    Pass pass{json.at("seed").get<std::uint64_t>(), json.at("stage").get<Pass::Stage>()};
    json.at("kept").get_to(pass.kept);
    json.at("needed").get_to(pass.needed);
    json.at("batch").get_to(pass.batch);
    return pass;
}

/// What the passes share.
class Board {
public:
    explicit Board(const Options& options) : options_(options), seeds_(options.seed), result_{{0}} {}

    Pass new_pass()
    {
        const std::scoped_lock lock(mutex_);
        return {seeds_.next()};
    }

    void offer(const Pass& pass)
    {
        const std::scoped_lock lock(mutex_);
        const auto rank = [](const Pass& each) {
            return std::tuple{each.stage == Pass::Stage::fresh, each.kept.size(),
                              each.stage == Pass::Stage::shrinking};
        };
        result_.passes += pass.stage == Pass::Stage::critical ? 1 : 0;
        if (rank(pass) >= rank(result_.best))
            return;
        if (pass.stage != Pass::Stage::colourable && options_.on_better)
            options_.on_better(pass);
        result_.best = pass;
    }

    /// Nothing is smaller than a clique with one vertex too many.
    bool is_settled()
    {
        const std::scoped_lock lock(mutex_);
        return result_.best.is_over() &&
               result_.best.kept.size() <= std::size_t{options_.settings.colours} + 1;
    }

    Result result()
    {
        const std::scoped_lock lock(mutex_);
        return result_;
    }

private:
    const Options& options_;
    std::mutex mutex_;
    run::Random seeds_;
    Result result_;
};

void run_on_threads(const Graph& graph, const Options& options, Board& board, const run::Watch& limits)
{
    StopRequest over;
    const auto member = [&](unsigned /*number*/) {
        run::Watch watch = limits;
        watch.heed(over);
        do {
            Pass pass = board.new_pass();
            while (!pass.is_over())
                advance(
                    graph, options.settings, pass, [&](const Pass& smaller) { board.offer(smaller); }, watch);
            board.offer(pass);
            watch.check();
        } while (options.limits.time && !board.is_settled());
        if (board.is_settled())
            over.stop();
    };
    run::together(run::thread_count(options.threads), member, [&] { over.stop(); });
}

/// Each step is a task, so a worker that dies takes little with it.
void run_on_cluster(const Graph& graph, const Options& options, Board& board, run::Watch& watch)
{
    run::Cluster& cluster = *options.cluster;
    const auto serve = [&] {
        cluster.begin(
            io::to_text(
                {{"trim", {{"colours", options.settings.colours}, {"method", options.settings.method}}}}),
            {&graph, 1}, {});
        for (std::size_t started = 0, running = 0; !board.is_settled(); watch.check()) {
            for (; (options.limits.time ? running : started) < cluster.size().threads; ++started, ++running)
                cluster.submit(text_of(board.new_pass()));
            if (running == 0)
                return;
            if (const std::optional<std::string> text = cluster.wait()) {
                const Pass pass = pass_in(*text);
                board.offer(pass);
                pass.is_over() ? static_cast<void>(--running) : cluster.submit(*text);
            }
        }
    };
    run::finally(serve, [&] { cluster.end(); });
}

} // namespace

Result find_small_subgraph(const Graph& graph, const Options& options)
{
    run::Watch watch(options.limits);
    const run::Monitor monitor(options.on_progress);
    Board board(options);
    const auto search = [&] {
        const Graph plain = undirected(graph, watch);
        options.cluster != nullptr ? run_on_cluster(plain, options, board, watch)
                                   : run_on_threads(plain, options, board, watch);
    };
    run::completes(search, [&](Progress& progress) {
        const Pass best = board.result().best;
        progress.done.reset();
        if (best.stage != Pass::Stage::fresh)
            progress.best = std::ssize(best.kept);
    });
    return board.result();
}

run::Cluster::Perform performer_for(const std::string& job, const Graph& graph)
{
    const Json json = Json::parse(job);
    if (!json.contains("trim"))
        return {};
    const Settings settings{json["trim"].at("colours").get<std::uint32_t>(),
                            json["trim"].at("method").get<Method>()};
    return [=](const std::string& task, const std::filesystem::path& /*folder*/) {
        Pass pass = pass_in(task);
        run::Watch unlimited;
        advance(
            graph, settings, pass, [](const Pass&) {}, unlimited);
        return text_of(pass);
    };
}

} // namespace gss::trim
