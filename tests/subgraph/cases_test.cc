#include "gss/read.hh"
#include "subgraph/subgraph.hh"
#include "tests/support/common_subgraphs.hh"
#include "tests/support/files.hh"

#include <gmock/gmock.h>

#include <fstream>

namespace gss::test::pattern_cases {

namespace {

using subgraph::find_by;
using subgraph::Strategy;
using subgraph::Tier;
using testing::HasSubstr;
using testing::Not;

Graph csv(const std::string& text)
{
    const Folder folder;
    std::ofstream(folder / "g.csv") << text;
    return read_graph(folder / "g.csv", {.format = "csv"});
}

Graph cycle(Vertex size)
{
    GraphParts parts{.vertices = size};
    for (Vertex v = 0; v < size; ++v)
        parts.edges.push_back({v, (v + 1) % size});
    return Graph(parts);
}

Graph random_graph(Vertex size, double density, std::uint64_t seed)
{
    run::Random random(seed);
    return Graph(random_parts({.vertices = size, .density = density}, random));
}

/// By both searches, and certified.
void expect_count(const Graph& pattern, const Graph& target, std::uint64_t count,
                  SubgraphQuestion question = {})
{
    for (const bool is_light : {true, false})
        for (const bool counts : {false, true}) {
            question.count = counts;
            const auto result = find_by({.uses_light_search = is_light}, pattern, target,
                                        {.question = question, .verify = true});
            EXPECT_EQ(result.status, count > 0 ? Status::solved : Status::infeasible);
            EXPECT_EQ(result.solution_count, counts ? count : 0);
            EXPECT_TRUE(result.verified);
        }
}

/// The choices that the constraint search needs for a certified no.
std::uint64_t nodes_to_refute(const Graph& pattern, const Graph& target, Tier tier, bool filters_root)
{
    const Strategy strategy{.uses_light_search = false,
                            .uses_cliques = false,
                            .uses_root_filter = filters_root,
                            .last_tier = tier,
                            .turn = 1 << 30};
    const auto result = find_by(strategy, pattern, target, {.verify = true});
    EXPECT_EQ(result.status, Status::infeasible);
    EXPECT_TRUE(result.verified);
    return result.nodes;
}

} // namespace

TEST(PatternCases, NoShortcutIgnoresDirection)
{
    expect_count(csv("a>b\nb>a\n"), csv("1>2\n2>3\n1>3\n"), 0);
}

TEST(PatternCases, AnEdgeMayLandOnALoopIfImagesMayBeShared)
{
    expect_count(csv("a>b\n"), csv("1>1\n"), 1, {.injectivity = Injectivity::none});
    expect_count(csv("a>b\n"), csv("1>1\n"), 0);
}

TEST(PatternCases, ALoopNeedsALoop)
{
    expect_count(csv("1,1\n"), csv("1,2\n2,3\n"), 0);
}

TEST(PatternCases, APlainVertexMayLandOnALoopUnlessInduced)
{
    expect_count(csv("a,\n"), csv("1,1\n2,\n"), 2);
    expect_count(csv("a,\n"), csv("1,1\n2,\n"), 1, {.induced = true});
}

TEST(PatternCases, ALoopedVertexIsItsOwnNeighbourForLocalInjectivity)
{
    expect_count(csv("a>b\n"), csv("1>1\n"), 1, {.injectivity = Injectivity::local});
    expect_count(csv("a>b\na>a\n"), csv("1>1\n"), 0, {.injectivity = Injectivity::local});
}

TEST(PatternCases, NoLabelIsSpecial)
{
    for (const std::string label : {"unlabelled", "none", "0", "-1"})
        expect_count(csv("a>b," + label + "\n"), csv("1>2," + label + "\n"), 1);
}

TEST(PatternCases, AnEmptyPatternOccursOnce)
{
    expect_count(Graph(), cycle(4), 1);
    expect_count(Graph(), Graph(), 1);
}

TEST(PatternCases, APatternWithoutLabelsMatchesAny)
{
    expect_count(csv("a,\n"), csv("0,1,x\n"), 2);
    expect_count(csv("a,b\n"), csv("0,1,x\n0,,y\n"), 2);
    expect_count(csv("a,b,x\n"), csv("0,1\n"), 0);
}

TEST(PatternCases, OrdersLeaveOneMappingForEachTriangle)
{
    const Graph complete = random_graph(5, 1, 0);
    expect_count(cycle(3), complete, 60);
    expect_count(cycle(3), complete, 10, {.pattern_less_than = {{0, 1}, {1, 2}}});
    expect_count(cycle(3), complete, 1, {.target_occurs_less_than = {{0, 1}, {1, 2}, {2, 3}, {3, 4}}});
    expect_count(cycle(3), complete, 12, {.pins = {{1, 4}}});
}

TEST(PatternFilters, EachTierRefutesAtTheRootWhatTheOneBeforeCannot)
{
    // Degrees tell a star from a cycle, shared neighbours a 4-cycle from a longer one, and distances a
    // 6-cycle.
    EXPECT_EQ(nodes_to_refute(csv("a,b\nb,c\nc,d\nb,e\nc,f\n"), csv("1,2\n1,3\n1,4\n4,5\n5,6\n5,7\n"),
                              Tier::links, true),
              0);
    EXPECT_GT(nodes_to_refute(cycle(4), cycle(12), Tier::links, true), 0);
    EXPECT_EQ(nodes_to_refute(cycle(4), cycle(12), Tier::paths, true), 0);
    EXPECT_GT(nodes_to_refute(cycle(4), cycle(12), Tier::paths, false), 0);
}

TEST(PatternFilters, DistancesShortenTheSearchForAnOddCycleInAGrid)
{
    constexpr Vertex side = 6;
    GraphParts parts{.vertices = side * side};
    for (Vertex v = 0; v < parts.vertices; ++v)
        parts.edges.insert(parts.edges.end(),
                           {{v, (v + side) % parts.vertices}, {v, v - v % side + (v + 1) % side}});
    const Graph grid(parts);
    EXPECT_LT(nodes_to_refute(cycle(9), grid, Tier::distance, false),
              nodes_to_refute(cycle(9), grid, Tier::paths, false));
}

TEST(PatternFilters, TheCliqueSolverRefutesWhatWouldTakeEveryOrder)
{
    // Twelve classes of three: a clique takes one vertex from each.
    GraphParts parts{.vertices = 36};
    for (Vertex u = 0; u < 36; ++u)
        for (Vertex v = 0; v < u - u % 3; ++v)
            parts.edges.push_back({u, v});
    const auto result = find_subgraph(random_graph(13, 1, 0), Graph(parts), {.verify = true});
    EXPECT_EQ(result.status, Status::infeasible);
    EXPECT_TRUE(result.verified);
    EXPECT_EQ(find_subgraph(random_graph(12, 1, 0), Graph(parts)).status, Status::solved);
}

TEST(PatternFilters, AProofDerivesOnlyWhatItsRefutationCites)
{
    // The pattern's loop fits nowhere, so what the filters know about its other vertices is of no use.
    const Folder folder;
    const Graph pattern = csv("a,a\nb,c\nb,d\nb,e\nb,f\n");
    find_by({.uses_light_search = false}, pattern, cycle(8),
            {.prove = folder / "p", .model = ModelKind::compact});
    EXPECT_THAT(folder.read("p.opb"), HasSubstr("x0_0"));
    EXPECT_THAT(folder.read("p.opb") + folder.read("p.pbp"), Not(HasSubstr("x1_")));
}

TEST(PatternModel, ItIsAsTheManualStates)
{
    const Folder folder;
    find_subgraph(csv("a,b\n"), csv("1,2\n2,2\n"), {.prove = folder / "p"});
    EXPECT_EQ(folder.read("p.opb"), "1 x0_0 1 x0_1 >= 1 ;\n1 x1_0 1 x1_1 >= 1 ;\n"
                                    "1 ~x0_0 1 ~x0_1 >= 1 ;\n1 ~x1_0 1 ~x1_1 >= 1 ;\n"
                                    "1 ~x0_0 1 ~x1_0 >= 1 ;\n1 ~x0_1 1 ~x1_1 >= 1 ;\n"
                                    "1 ~x0_0 1 x1_1 >= 1 ;\n1 ~x1_0 1 x0_1 >= 1 ;\n"
                                    "1 ~x0_1 1 x1_0 1 x1_1 >= 1 ;\n1 ~x1_1 1 x0_0 1 x0_1 >= 1 ;\n");
}

TEST(PatternLimits, ALargeTargetGetsACompactModel)
{
    const Folder folder;
    const Graph target = cycle(20'000);
    const auto result = find_subgraph(
        cycle(60), target, {.question = {.pins = {{0, 7}}}, .prove = folder / "p", .verify = true});
    EXPECT_EQ(result.status, Status::infeasible);
    EXPECT_TRUE(result.verified);
    EXPECT_THAT(folder.read("p.json"), HasSubstr("compact"));
    EXPECT_THROW(find_subgraph(cycle(2000), target, {.verify = true, .model = ModelKind::standard}),
                 InputError);
}

TEST(PatternLimits, APatternMayBeAsLongAsTheTarget)
{
    EXPECT_EQ(find_subgraph(cycle(50'000), cycle(50'000)).status, Status::solved);
}

TEST(PatternLimits, ASolutionLimitAbortsAndCertifiesOneMapping)
{
    const Folder folder;
    const auto result = find_subgraph(
        cycle(5), cycle(5), {.question = {.count = true}, .solution_limit = 3, .prove = folder / "p"});
    EXPECT_EQ(result.status, Status::aborted);
    EXPECT_EQ(result.solution_count, 3);
    const auto claim = verify_certificate(folder / "p", cycle(5), cycle(5)).subgraph;
    EXPECT_EQ(claim.value().status, Status::aborted);
    EXPECT_EQ(claim.value().mapping, result.mapping);
}

TEST(PatternLimits, AStopFromTheCallbackEndsACount)
{
    StopRequest request;
    const auto result = find_subgraph(cycle(20), random_graph(40, 0.5, 1),
                                      {.limits = {.stop = &request},
                                       .question = {.count = true},
                                       .on_solution = [&](const Mapping&) { request.stop(); }});
    EXPECT_EQ(result.status, Status::aborted);
    EXPECT_GT(result.solution_count, 0);
}

TEST(PatternLimits, ABadQuestionIsRefused)
{
    for (const SubgraphOptions& options :
         std::vector<SubgraphOptions>{{.question = {.pins = {{0, 4}}}},
                                      {.question = {.pattern_less_than = {{1, 1}}}},
                                      {.question = {.target_occurs_less_than = {{4, 0}}}},
                                      {.question = {.count = true}, .solution_limit = 0},
                                      {.solution_limit = 1}})
        EXPECT_THROW(find_subgraph(cycle(3), cycle(4), options), InputError);
}

} // namespace gss::test::pattern_cases
