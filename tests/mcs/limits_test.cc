#include "gss/mcs.hh"
#include "tests/support/common_subgraphs.hh"
#include "tests/support/files.hh"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace gss::test::common {

using namespace std::chrono_literals;

namespace {

Graph drawn(const Shape& shape, std::uint64_t seed)
{
    run::Random random(seed);
    return Graph(random_parts(shape, random));
}

void expect_certified_bounds(const Graph& first, const Graph& second, McsOptions options)
{
    const Folder folder;
    options.prove = folder / "c";
    const McsResult result = maximum_common_subgraph(first, second, options);
    EXPECT_EQ(result.status, Status::aborted);
    EXPECT_LE(value_by_definition(first, second, options, result.mapping).value(), result.upper_bound);

    const McsClaim claim = verify_certificate(options.prove, first, second).mcs.value();
    EXPECT_EQ(claim.status, Status::aborted);
    EXPECT_EQ(claim.mapping, result.mapping);
    EXPECT_EQ(claim.upper_bound, result.upper_bound);
}

} // namespace

TEST(CommonLimits, ATimeoutLeavesAMappingAndABoundByEitherMethodAndAtAnyWidth)
{
    for (const auto& [vertices, method] :
         {std::pair{60U, McsMethod::split}, std::pair{400U, McsMethod::split},
          std::pair{30U, McsMethod::clique}}) {
        const Graph first = drawn({vertices, 0.3}, 1);
        const Graph second = drawn({vertices, 0.3}, 2);
        const McsOptions options{.limits = {.time = 500ms}, .method = method};
        const McsResult result = maximum_common_subgraph(first, second, options);
        EXPECT_EQ(result.status, Status::aborted);
        EXPECT_GE(value_by_definition(first, second, options, result.mapping), 6U);
        EXPECT_GT(result.upper_bound, result.mapping.size());
        EXPECT_LE(result.upper_bound, vertices);
    }
}

TEST(CommonLimits, AStoppedRunCertifiesTheBoundsThatItStates)
{
    const Graph first = drawn({.vertices = 36, .density = 0.2}, 1);
    const Graph second = drawn({.vertices = 34, .density = 0.2}, 2);
    const Limits limits{.time = 30ms};
    expect_certified_bounds(first, second, {.limits = limits});
    expect_certified_bounds(first, second, {.limits = limits, .decide = 22, .connected = true});
    expect_certified_bounds(first, second, {.limits = limits, .decide = 5, .count = true});
    expect_certified_bounds(first, second, {.limits = limits, .connected = true, .edges = true});
    expect_certified_bounds(first, second, {.limits = limits, .method = McsMethod::clique});
}

TEST(CommonLimits, ARunThatIsStoppedAtOnceCertifiesABoundInEveryVariant)
{
    for (unsigned seed = 0; seed < 64; ++seed) {
        SCOPED_TRACE(seed);
        const Shape shape{.vertices = 1 + seed % 7,
                          .density = 0.5,
                          .directed = (seed & 4) != 0,
                          .loop_chance = (seed & 8) != 0 ? 0.3 : 0,
                          .vertex_labels = (seed & 16) != 0 ? 3U : 0U,
                          .edge_labels = (seed & 32) != 0 ? 2U : 0U};
        expect_certified_bounds(
            drawn(shape, seed), drawn(shape, 100 + seed),
            {.limits = {.time = 0s}, .connected = (seed & 1) != 0, .edges = (seed & 2) != 0});
    }
}

TEST(CommonLimits, AStopRequestEndsAListing)
{
    const Graph edgeless({.vertices = 30});
    StopRequest stop;
    std::uint64_t heard = 0;
    const auto hear = [&](const Mapping&) {
        if (++heard == 10)
            stop.stop();
    };
    const McsResult result = maximum_common_subgraph(
        edgeless, edgeless, {.limits = {.stop = &stop}, .decide = 30, .count = true, .on_solution = hear});
    EXPECT_EQ(result.status, Status::aborted);
    EXPECT_GE(heard, 10U);
    EXPECT_EQ(result.solution_count, heard);
}

TEST(CommonLimits, AnAbandonedRunLeavesTheEarlierCertificate)
{
    const Folder folder;
    const Graph easy = drawn({6, 0.5}, 1);
    maximum_common_subgraph(easy, easy, {.prove = folder / "c"});

    StopRequest stop;
    stop.abandon();
    const McsResult result = maximum_common_subgraph(drawn({40, 0.3}, 1), drawn({40, 0.3}, 2),
                                                     {.limits = {.stop = &stop}, .prove = folder / "c"});
    EXPECT_EQ(result.status, Status::aborted);
    EXPECT_TRUE(result.proof_log.empty());
    EXPECT_THAT(folder.names(), testing::ElementsAre("c.json", "c.log", "c.opb", "c.pbp"));
    EXPECT_TRUE(verify_certificate(folder / "c", easy, easy).verified);
}

} // namespace gss::test::common
