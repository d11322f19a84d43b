#include "generate/families.hh"
#include "gss/clique.hh"
#include "gss/mcs.hh"
#include "gss/subgraph.hh"
#include "tests/support/reference.hh"

#include <gtest/gtest.h>

#include <thread>

namespace gss::test {

namespace {

struct HeardEnough {};

/// The first report that passes the test, of a call that would go on for years.
template <class Call, class Test>
Progress first_report(const Call& call, const Test& is_wanted)
{
    Progress heard;
    const OnProgress listener = [&, caller = std::this_thread::get_id()](const Progress& progress) {
        EXPECT_EQ(std::this_thread::get_id(), caller);
        heard = progress;
        if (is_wanted(heard))
            throw HeardEnough{};
    };
    EXPECT_THROW(call(Limits{.time = std::chrono::seconds(60)}, listener), HeardEnough);
    return heard;
}

bool has_bounds(const Progress& progress)
{
    return progress.best > 0 && progress.bound > progress.best;
}

} // namespace

TEST(Progress, EachSolverReportsOnTheCallingThreadAndPassesOnWhatIsThrown)
{
    const Graph hard = generate::random_graph(500, 0.9, 1);
    const Graph half = generate::random_graph(60, 0.5, 2);
    for (const std::uint64_t threads : {1, 3}) {
        const auto shows_share = [](const Progress& progress) {
            return has_bounds(progress) && progress.done;
        };
        const auto largest = [&](const Limits& limits, const OnProgress& listener) {
            maximum_clique(
                hard, {.limits = limits, .threads = threads, .symmetry = false, .on_progress = listener});
        };
        EXPECT_EQ(first_report(largest, shows_share).phase, Phase::searching);
        const auto heaviest = [&](const Limits& limits, const OnProgress& listener) {
            maximum_weight_clique(hard, {.limits = limits, .threads = threads, .on_progress = listener});
        };
        first_report(heaviest, shows_share);
        const auto common = [&](const Limits& limits, const OnProgress& listener) {
            maximum_common_subgraph(half, generate::random_graph(60, 0.5, 3),
                                    {.limits = limits, .threads = threads, .on_progress = listener});
        };
        EXPECT_LE(first_report(common, has_bounds).bound, 60);

        const auto counts = [&](const Progress& progress) {
            return threads > 1 || progress.solution_count > 0U;
        };
        const auto cliques = [&](const Limits& limits, const OnProgress& listener) {
            count_cliques(hard, {.limits = limits, .threads = threads, .on_progress = listener});
        };
        EXPECT_FALSE(first_report(cliques, counts).best);
        const auto embeddings = [&](const Limits& limits, const OnProgress& listener) {
            find_subgraph(
                half, hard,
                {.limits = limits, .question = {.count = true}, .threads = threads, .on_progress = listener});
        };
        first_report(embeddings, counts);
    }
}

TEST(Progress, ImprovementsGrowAndEndWithTheAnswer)
{
    const Graph graph = generate::random_graph(150, 0.7, 4);
    for (const std::uint64_t threads : {1, 2}) {
        std::vector<Vertex> last;
        const auto hear = [&](std::span<const Vertex> clique) {
            EXPECT_GT(clique.size(), last.size());
            EXPECT_TRUE(is_clique(graph, clique));
            // The library may be called from within.
            EXPECT_EQ(maximum_clique(Graph({.vertices = 2, .edges = {{0, 1}}})).clique.size(), 2U);
            last.assign(clique.begin(), clique.end());
        };
        const CliqueResult result = maximum_clique(graph, {.threads = threads, .on_improvement = hear});
        EXPECT_EQ(last, result.clique);
    }

    Mapping last;
    const McsResult result =
        maximum_common_subgraph(generate::random_graph(20, 0.5, 1), generate::random_graph(20, 0.5, 2),
                                {.on_improvement = [&](const Mapping& found) { last = found; }});
    EXPECT_EQ(last, result.mapping);
}

} // namespace gss::test
