// Seeded random questions in pieces, against brute force, through VeriPB and `verify_certificate`.

#include "generate/families.hh"
#include "gss/pieces.hh"
#include "tests/support/common_subgraphs.hh"
#include "tests/support/embeddings.hh"
#include "tests/support/patchy.hh"
#include "tests/support/reference.hh"
#include "tests/support/sweep.hh"

#include <algorithm>
#include <ranges>

namespace gss::test::cubes {

namespace {

/// One question's way of being cut and certified.
struct Trial {
    explicit Trial(unsigned seed) : random(seed), trace(__FILE__, __LINE__, "seed " + std::to_string(seed))
    {
        how.pieces = 1 + random.below(10);
        how.compress = random.chance(0.2);
    }

    /// Half are checked as they go, and the others afterwards.
    template <class Options>
    Options options()
    {
        Options made{.seed = random.next(),
                     .prove = folder / "p",
                     .verify = random.chance(0.5),
                     .threads = 1 + random.below(2)};
        made.verbose_proofs = random.chance(0.1);
        if constexpr (requires { made.model; })
            made.model = random.chance(0.3)   ? ModelKind::compact
                         : random.chance(0.5) ? ModelKind::standard
                                              : ModelKind::automatic;
        if constexpr (requires { made.complement; })
            made.complement = made.model != ModelKind::compact && random.chance(0.3);
        return made;
    }

    template <class Result, class... Graphs>
    void expect_certified(const Result& result, const Graphs&... graphs)
    {
        EXPECT_TRUE(result.verified ||
                    verify_certificate(folder / "p", graphs..., {}, {.threads = 2}).verified);
        EXPECT_EQ(result.pieces_done, result.pieces);
        EXPECT_EQ(folder.names().contains("p.opb"), result.pieces == 0);
    }

    Graph graph(Vertex most)
    {
        return generate::random_graph(random.below(most + 1), (1 + random.below(9)) / 10.0, random.next());
    }

    run::Random random;
    testing::ScopedTrace trace;
    Folder folder;
    PieceOptions how;
};

Shape shape_of(unsigned seed, Vertex vertices, run::Random& random)
{
    return {.vertices = vertices,
            .density = (2 + random.below(6)) / 10.0,
            .directed = (seed & 8) != 0 && random.chance(0.7),
            .loop_chance = random.chance(0.2) ? 0.3 : 0,
            .vertex_labels = (seed & 16) != 0 && random.chance(0.7) ? 2U : 0U,
            .edge_labels = (seed & 32) != 0 && random.chance(0.7) ? 2U : 0U,
            .twin_chance = random.chance(0.5) ? 0.4 : 0};
}

} // namespace

TEST(PiecesSweep, LargestCliques)
{
    sweep_seeds(60, [](unsigned seed) {
        Trial trial(seed);
        const Graph graph = seed % 10 == 9 ? patchy_graph(trial.random) : trial.graph(40);
        auto options = trial.options<CliqueOptions>();
        if (seed % 10 == 9)
            options = {.prove = options.prove, .model = ModelKind::compact};
        const std::size_t omega = omega_by_simple_search(options.complement ? complement_of(graph) : graph);
        if (seed % 3 == 0)
            options.decide = omega + trial.random.below(2);
        const auto result = maximum_clique(graph, options, trial.how);
        EXPECT_EQ(result.clique.size(), options.decide > omega ? 0 : omega);
        EXPECT_EQ(result.status, options.decide > omega ? Status::infeasible : Status::solved);
        if (graph.vertex_count() > 10 && !options.decide) {
            EXPECT_GE(result.pieces, trial.how.pieces);
        }
        trial.expect_certified(result, graph);
    });
}

TEST(PiecesSweep, HeaviestCliques)
{
    sweep_seeds(60, [](unsigned seed) {
        Trial trial(seed);
        const Graph graph =
            with_weights(trial.graph(15), trial.random, -3, 9, seed % 4 == 0 ? std::int64_t{1} << 54 : 1);
        auto options = trial.options<WeightedCliqueOptions>();
        std::int64_t best = 0;
        for_each_clique(
            options.complement ? complement_of(graph) : graph,
            [&](std::span<const Vertex> clique, bool) { best = std::max(best, weight_of(graph, clique)); });
        const bool is_no = seed % 6 == 0;
        if (seed % 3 == 0)
            options.decide = best + (is_no ? 1 : 0);
        const auto result = maximum_weight_clique(graph, options, trial.how);
        EXPECT_EQ(result.weight, is_no ? 0 : best);
        EXPECT_EQ(result.status, is_no ? Status::infeasible : Status::solved);
        trial.expect_certified(result, graph);
    });
}

TEST(PiecesSweep, CountsOfCliques)
{
    sweep_seeds(80, [](unsigned seed) {
        Trial trial(seed);
        const Graph graph = trial.graph(15);
        auto options = trial.options<CliqueCountOptions>();
        options.kind = seed % 3 == 0 ? CliqueKind::maximum : CliqueKind::maximal;
        options.min_size = seed % 2 == 0 ? 0 : trial.random.below(6);
        const auto result = count_cliques(graph, options, trial.how);
        EXPECT_EQ(result.sizes,
                  sizes_of(cliques_by_brute_force(options.complement ? complement_of(graph) : graph,
                                                  options.kind, options.min_size)));
        trial.expect_certified(result, graph);
    });
}

TEST(PiecesSweep, CommonSubgraphs)
{
    sweep_seeds(192, [](unsigned seed) {
        Trial trial(seed);
        const Graph first(
            random_parts(shape_of(seed, 2 + trial.random.below(5), trial.random), trial.random));
        const Graph second(random_parts(shape_of(seed, trial.random.below(7), trial.random), trial.random));
        SCOPED_TRACE(to_csv(first) + "\n" + to_csv(second));
        auto options = trial.options<McsOptions>();
        options.connected = (seed & 1) != 0;
        options.edges = (seed & 2) != 0;
        options.method = (seed & 4) != 0 ? McsMethod::clique : McsMethod::split;
        const auto all = solutions_by_brute_force(first, second, options);
        const std::size_t best = std::ranges::max(all | std::views::values);
        if (seed % 3 != 0)
            options.decide = best + 1 - std::min<std::size_t>(best + 1, trial.random.below(3));
        options.count = seed % 3 == 2;

        const auto result = maximum_common_subgraph(first, second, options, trial.how);
        EXPECT_EQ(result.status, options.decide > best ? Status::infeasible : Status::solved);
        if (options.count) {
            EXPECT_EQ(result.solution_count, std::ranges::count_if(all, [&](const auto& each) {
                          return each.second >= options.decide;
                      }));
        }
        else if (result.status == Status::solved) {
            EXPECT_GE(value_by_definition(first, second, options, result.mapping),
                      options.decide.value_or(best));
        }
        trial.expect_certified(result, first, second);
    });
}

TEST(PiecesSweep, Patterns)
{
    sweep_seeds(128, [](unsigned seed) {
        Trial trial(seed);
        const Graph pattern(random_parts(shape_of(seed, trial.random.below(6), trial.random), trial.random));
        const Graph target(
            random_parts(shape_of(seed, 2 + trial.random.below(6), trial.random), trial.random));
        SCOPED_TRACE(to_csv(pattern) + "\n" + to_csv(target));
        auto options = trial.options<SubgraphOptions>();
        SubgraphQuestion& question =
            options.question = {.induced = (seed & 1) != 0, .count = (seed & 2) != 0};
        if ((seed & 4) != 0 && pattern.vertex_count() < 5)
            question.injectivity = trial.random.chance(0.5) ? Injectivity::local : Injectivity::none;
        if (pattern.vertex_count() > 1 && trial.random.chance(0.3))
            (trial.random.chance(0.5) ? question.pins : question.pattern_less_than).emplace_back(0, 1);
        const std::set<Mapping> all = embeddings_by_brute_force(pattern, target, question);

        const auto result = find_subgraph(pattern, target, options, trial.how);
        EXPECT_EQ(result.status, all.empty() ? Status::infeasible : Status::solved);
        EXPECT_EQ(result.solution_count, question.count ? all.size() : 0);
        EXPECT_TRUE(question.count || all.empty() || all.contains(result.mapping));
        trial.expect_certified(result, pattern, target);
    });
}

} // namespace gss::test::cubes
