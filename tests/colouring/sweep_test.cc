// Seeded random graphs against brute force, through VeriPB.

#include "generate/families.hh"
#include "gss/colouring.hh"
#include "gss/graph/data.hh"
#include "tests/support/colourings.hh"
#include "tests/support/common_subgraphs.hh"
#include "tests/support/sweep.hh"
#include "trim/trim.hh"

#include <algorithm>

namespace gss::test::colours {

namespace {

/// Half have a Mycielski graph among their edges, so that no clique settles them.
Graph graph_of(unsigned seed, run::Random& random)
{
    GraphParts parts = random_parts({.vertices = random.below(19),
                                     .density = (1 + random.below(9)) / (seed % 2 == 0 ? 10.0 : 60.0),
                                     .directed = random.chance(0.2),
                                     .loop_chance = random.chance(0.2) ? 0.2 : 0,
                                     .twin_chance = random.chance(0.3) ? 0.3 : 0},
                                    random);
    if (seed % 2 == 1) {
        const Graph hard = generate::mycielski_graph(seed % 8 == 1 ? 5 : 4);
        parts = {.vertices = std::max(parts.vertices, hard.vertex_count()),
                 .directed = parts.directed,
                 .edges = parts.edges};
        for (Vertex v = 0; v < hard.vertex_count(); ++v)
            for (const Vertex u : hard.neighbours(v))
                parts.edges.push_back({v, u});
    }
    return Graph(parts);
}

void expect_proper(const Graph& graph, const ColouringResult& result)
{
    ASSERT_EQ(result.colouring.size(), graph.vertex_count());
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        EXPECT_LT(result.colouring[v], result.colours);
        for (const Vertex u : graph.neighbours(v))
            EXPECT_TRUE(u == v || result.colouring[u] != result.colouring[v]);
    }
}

} // namespace

TEST(ColouringSweep, ChromaticNumbersAndDecisions)
{
    unsigned by_sat_solver = 0;
    sweep_seeds(300, [&](unsigned seed) {
        run::Random random(seed);
        const Graph graph = graph_of(seed, random);
        SCOPED_TRACE(to_csv(graph));
        const std::size_t least = chromatic_number_by_brute_force(graph);
        const Folder folder;
        ColouringOptions options{.export_to = random.chance(0.3) ? folder / "e" : "",
                                 .seed = seed,
                                 .verify = true,
                                 .verbose_proofs = random.chance(0.1),
                                 .model = random.chance(0.4) ? ModelKind::compact : ModelKind::standard};
        if (seed % 3 == 0)
            options.decide = least + 1 - std::min<std::size_t>(least + 1, random.below(4));

        const ColouringResult result = minimum_colouring(graph, options);
        EXPECT_TRUE(result.verified);
        EXPECT_LE(result.lower_bound, least);
        EXPECT_EQ(result.status,
                  options.decide.value_or(least) < least ? Status::infeasible : Status::solved);
        if (result.status == Status::solved) {
            expect_proper(graph, result);
            EXPECT_LE(result.colours, options.decide.value_or(least));
        }
        by_sat_solver += result.nodes > 0 ? 1 : 0;
    });
    EXPECT_GT(by_sat_solver * stride(), 50U);
}

TEST(ColouringSweep, AStoppedRunCertifiesTrueBounds)
{
    sweep_seeds(40, [](unsigned seed) {
        run::Random random(seed);
        const Graph graph = graph_of(seed, random);
        const ColouringResult result = minimum_colouring(
            graph, {.limits = {.time = std::chrono::microseconds(50 * seed)}, .verify = true});
        EXPECT_TRUE(result.verified);
        EXPECT_LE(result.lower_bound, chromatic_number_by_brute_force(graph));
        expect_proper(graph, result);
    });
}

TEST(TrimSweep, EachMethodEndsWithACriticalSubgraph)
{
    sweep_seeds(90, [](unsigned seed) {
        run::Random random(seed);
        const Graph graph = graph_of(seed, random);
        SCOPED_TRACE(to_csv(graph));
        const std::size_t least = chromatic_number_by_brute_force(graph);
        const auto colours =
            static_cast<std::uint32_t>(least - std::min<std::size_t>(least, random.below(3)));
        const trim::Pass best =
            trim::find_small_subgraph(
                graph, {.settings = {colours, static_cast<trim::Method>(seed % 3)}, .seed = seed})
                .best;
        ASSERT_EQ(best.stage, colours == least ? trim::Pass::Stage::colourable : trim::Pass::Stage::critical);
        run::Watch unlimited;
        const Graph subgraph = subgraph_on(graph, best.kept, unlimited);
        EXPECT_EQ(is_colourable_by_brute_force(subgraph, colours), colours == least);
        for (Vertex v = 0; v < subgraph.vertex_count(); ++v)
            EXPECT_TRUE(is_colourable_by_brute_force(subgraph, colours, v));
    });
}

} // namespace gss::test::colours
