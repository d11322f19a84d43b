#include "generate/families.hh"
#include "gss/pieces.hh"
#include "tests/support/files.hh"
#include "tests/support/reference.hh"

#include <gtest/gtest.h>

namespace gss::test {

TEST(PiecesOnThreads, TheyAreMadeAndCheckedTogether)
{
    const Folder folder;
    const Graph graph = generate::random_graph(70, 0.7, 1);
    const auto result =
        maximum_clique(graph, {.prove = folder / "p", .verify = true, .threads = 4}, {.pieces = 30});
    EXPECT_EQ(result.clique.size(), omega_by_simple_search(graph));
    EXPECT_TRUE(result.verified);
    EXPECT_TRUE(verify_certificate(folder / "p", graph, {}, {.threads = 4}).verified);

    const Graph other = generate::random_graph(12, 0.5, 2);
    const Graph third = generate::random_graph(12, 0.5, 3);
    EXPECT_EQ(maximum_common_subgraph(other, third, {.verify = true, .threads = 3}, {}).mapping.size(),
              maximum_common_subgraph(other, third).mapping.size());
}

TEST(PiecesOnThreads, ALimitEndsThemAll)
{
    const auto result =
        maximum_clique(generate::random_graph(300, 0.9, 1),
                       {.limits = {.time = std::chrono::milliseconds(500)}, .threads = 3}, {});
    EXPECT_EQ(result.status, Status::aborted);
    EXPECT_GT(result.upper_bound, result.clique.size());
}

} // namespace gss::test
