#include "generate/families.hh"
#include "gss/colouring.hh"
#include "gss/graph/data.hh"
#include "trim/trim.hh"

#include <gtest/gtest.h>

#include <algorithm>

namespace gss::test {

TEST(TrimOnThreads, ThePassesShareTheirBest)
{
    const Graph graph = generate::random_graph(60, 0.15, 1);
    std::vector<std::size_t> heard;
    trim::Result result = trim::find_small_subgraph(
        graph, {.settings = {3, trim::Method::interact},
                .threads = 3,
                .on_better = [&](const trim::Pass& pass) { heard.push_back(pass.kept.size()); }});
    ASSERT_EQ(result.best.stage, trim::Pass::Stage::critical);
    EXPECT_TRUE(std::ranges::is_sorted(heard, std::greater{}));
    EXPECT_EQ(heard.back(), result.best.kept.size());
    std::ranges::sort(result.best.kept);
    run::Watch watch;
    EXPECT_EQ(minimum_colouring(subgraph_on(graph, result.best.kept, watch), {.threads = 2}).colours, 4U);
}

} // namespace gss::test
