#include "subgraph/subgraph.hh"
#include "tests/support/common_subgraphs.hh"
#include "tests/support/embeddings.hh"
#include "tests/support/sweep.hh"

#include <gtest/gtest.h>

#include <array>
#include <numeric>

namespace gss::test::pattern_sweep {

namespace {

using subgraph::find_by;
using subgraph::Strategy;
using subgraph::Tier;

/// Between them they force on each search and each filter, and every hand-over.
const std::array<Strategy, 8> strategies{{
    {.uses_cliques = false, .patience = 1e18},
    {.uses_light_search = false,
     .uses_cliques = false,
     .uses_root_filter = false,
     .last_tier = Tier::links,
     .restart_unit = 1},
    {.uses_light_search = false,
     .uses_cliques = false,
     .uses_root_filter = false,
     .last_tier = Tier::paths,
     .restart_unit = 1},
    {.uses_light_search = false, .uses_cliques = false, .uses_root_filter = false, .restart_unit = 1},
    {.uses_light_search = false, .uses_cliques = false, .last_tier = Tier::links, .turn = 1 << 30},
    {.uses_light_search = false, .uses_cliques = false, .turn = 1 << 30},
    {.patience = 0, .turn = 60, .restart_unit = 1},
    {.uses_root_filter = false, .patience = 0, .turn = 500, .restart_unit = 2},
}};

/// Induced or not, three injectivities, and directed, loops, vertex labels and edge labels.
constexpr unsigned variants = 2 * 3 * 16;

struct Size {
    Vertex least_pattern;
    Vertex most_pattern;
    Vertex least_target;
    Vertex most_target;
};

/// The seed's remainder picks the variant, and the seed all else.
struct Trial {
    Trial(unsigned seed, Size size) : random(seed)
    {
        question.induced = (seed & 16) != 0;
        question.injectivity = static_cast<Injectivity>(seed % variants / 32);
        Shape shape{.vertices = between(size.least_pattern, size.most_pattern),
                    .density = 0.2 + 0.1 * random.below(5),
                    .directed = (seed & 1) != 0 && random.chance(0.8),
                    .loop_chance = (seed & 2) != 0 ? 0.15 : 0,
                    .vertex_labels = (seed & 4) != 0 && random.chance(0.9) ? 2U : 0U,
                    .edge_labels = (seed & 8) != 0 && random.chance(0.9) ? 2U : 0U,
                    .twin_chance = random.chance(0.3) ? 0.4 : 0};
        parts[0] = random_parts(shape, random);
        shape.vertices = between(size.least_target, size.most_target);
        shape.density += question.induced ? 0 : 0.05 * random.below(5);
        shape.directed = (seed & 1) != 0 && random.chance(0.8);
        shape.loop_chance *= 2;
        shape.vertex_labels = (seed & 4) / 2;
        shape.edge_labels = (seed & 8) / 4;
        parts[1] = random_parts(shape, random);
        if (parts[0].vertices <= parts[1].vertices && random.chance(0.5))
            plant();
        add_side_constraints();
    }

    Vertex between(Vertex least, Vertex most) { return least + random.below(most - least + 1); }

    /// Nearly, since a near miss takes the most reasoning to refute.
    void plant()
    {
        auto& [pattern, target] = parts;
        GraphParts planted = target;
        planted.edges.clear();
        planted.edge_labels.clear();
        const auto add = [&](const GraphParts& source, std::size_t i) {
            planted.edges.push_back(source.edges[i]);
            planted.edge_labels.push_back(source.edge_labels[i]);
        };
        for (std::size_t i = 0; i < target.edges.size(); ++i)
            if (std::max(target.edges[i].from, target.edges[i].to) >= pattern.vertices)
                add(target, i);
        const std::size_t missing = random.below(2 * static_cast<std::uint32_t>(pattern.edges.size()));
        for (std::size_t i = 0; i < pattern.edges.size(); ++i)
            if (i != missing)
                add(pattern, i);
        planted.directed = pattern.directed || target.directed;
        std::ranges::copy(pattern.vertex_labels, planted.vertex_labels.begin());
        target = std::move(planted);
    }

    void add_side_constraints()
    {
        const Vertex patterns = parts[0].vertices;
        const Vertex targets = parts[1].vertices;
        const auto two_of = [&](Vertex size) {
            const Vertex one = random.below(size);
            return std::pair{one, (one + 1 + random.below(size - 1)) % size};
        };
        while (patterns > 0 && targets > 0 && random.chance(0.15))
            question.pins.emplace_back(random.below(patterns), random.below(targets));
        while (patterns > 1 && random.chance(0.3))
            question.pattern_less_than.push_back(two_of(patterns));
        while (targets > 1 && random.chance(0.3))
            question.target_occurs_less_than.push_back(two_of(targets));
    }

    run::Random random;
    SubgraphQuestion question;
    std::array<GraphParts, 2> parts;
};

void check_search(const Strategy& strategy, const Graph& pattern, const Graph& target,
                  SubgraphOptions options, const std::set<Mapping>& solutions)
{
    const SubgraphResult found = find_by(strategy, pattern, target, options);
    EXPECT_EQ(found.status, solutions.empty() ? Status::infeasible : Status::solved);
    EXPECT_EQ(solutions.contains(found.mapping), !solutions.empty());

    std::vector<Mapping> listed;
    options.question.count = true;
    options.on_solution = [&](const Mapping& mapping) { listed.push_back(mapping); };
    EXPECT_EQ(find_by(strategy, pattern, target, options).solution_count, solutions.size());
    std::ranges::sort(listed);
    EXPECT_TRUE(std::ranges::equal(listed, solutions));
}

/// `gss verify` relies on it. Solutions with one image changed are the nearest misses.
void check_definition(const subgraph::Instance& instance, const std::set<Mapping>& solutions,
                      run::Random& random)
{
    const Vertex patterns = instance.pattern.vertex_count();
    for (int round = 0; round < 20 && patterns > 0 && instance.target.vertex_count() > 0; ++round) {
        std::vector<Vertex> images(patterns);
        for (Vertex a = 0; a < patterns; ++a)
            images[a] = solutions.empty() || random.below(patterns) == 0
                            ? random.below(instance.target.vertex_count())
                            : solutions.begin()->at(a).second;
        EXPECT_EQ(fault_in(instance, images).empty(), solutions.contains(subgraph::mapping_of(images)));
    }
}

/// Every strategy must find what brute force does, and some of them prove it.
void check(unsigned seed, Trial& trial)
{
    constexpr std::size_t most_logged = 300;
    constexpr unsigned proofs = 2;
    const Graph pattern = renumbered(trial.parts[0], trial.random);
    const Graph target = renumbered(trial.parts[1], trial.random);
    SCOPED_TRACE(testing::Message() << "seed " << seed << "\n"
                                    << to_csv(pattern) << "in\n"
                                    << to_csv(target));
    const std::set<Mapping> solutions = embeddings_by_brute_force(pattern, target, trial.question);
    check_definition({pattern, target, trial.question}, solutions, trial.random);
    SubgraphOptions options{.question = trial.question, .seed = seed};
    for (const Strategy& strategy : strategies)
        check_search(strategy, pattern, target, options, solutions);

    for (unsigned i = 0; i < proofs; ++i) {
        const std::size_t choice = (seed / variants * proofs + i + seed % variants) % strategies.size();
        SCOPED_TRACE(testing::Message() << "proof by strategy " << choice);
        Strategy strategy = strategies[choice];
        strategy.lemma_limit = trial.random.chance(0.5) ? 0 : strategy.lemma_limit;
        strategy.lemma_room = trial.random.chance(0.3) ? 100 : strategy.lemma_room;
        options.question.count =
            solutions.size() <= most_logged && trial.random.chance(solutions.empty() ? 0.2 : 0.9);
        options.model = trial.random.chance(0.5) ? ModelKind::compact : ModelKind::standard;
        options.verbose_proofs = trial.random.chance(0.1);
        prove_on_each_isa(
            options, [&](const SubgraphOptions& each) { return find_by(strategy, pattern, target, each); });
    }
}

} // namespace

TEST(PatternSweep, TinyPairsAgreeWithBruteForce)
{
    sweep_seeds(variants, [](unsigned seed) {
        Trial trial(seed, {0, 3, 0, 3});
        check(seed, trial);
    });
}

TEST(PatternSweep, SmallPairsAgreeWithBruteForce)
{
    sweep_seeds(4 * variants, [](unsigned seed) {
        Trial trial(seed, {3, 6, 4, 7});
        check(seed, trial);
    });
}

TEST(PatternSweep, PairsThatNeedSearchAgreeWithBruteForce)
{
    sweep_seeds(4 * variants, [](unsigned seed) {
        // Beyond this, homomorphisms are too many to list.
        const bool is_injective = seed % variants < 32;
        Trial trial(seed, is_injective ? Size{7, 10, 10, 12} : Size{6, 7, 5, 7});
        check(seed, trial);
    });
}

TEST(PatternSweep, TightPairsAgreeWithBruteForce)
{
    // With hardly a vertex to spare, Hall sets abound.
    sweep_seeds(24, [](unsigned seed) {
        Trial trial(seed * variants, {0, 0, 0, 0});
        trial.parts = {
            random_parts({.vertices = 10, .density = 0.4, .twin_chance = 0.3}, trial.random),
            random_parts({.vertices = 10 + seed % 2, .density = 0.45, .twin_chance = 0.2}, trial.random)};
        check(seed, trial);
    });
}

TEST(PatternSweep, TargetsOfEachWidthAgreeWithBruteForce)
{
    sweep_seeds(variants, [](unsigned seed) {
        constexpr std::array<Vertex, 6> sizes{64, 65, 128, 129, 192, 193};
        Trial trial(seed, {4, 6, 5, 8});
        auto& [pattern, target] = trial.parts;

        // The new vertices are isolated, so none of the pattern's may be.
        for (Vertex a = 1; a < pattern.vertices; ++a)
            if (!Graph(pattern).has_edge(a, a - 1)) {
                pattern.edges.push_back({a, a - 1});
                pattern.edge_labels.emplace_back();
            }
        target.vertices = sizes[trial.random.below(sizes.size())];
        target.vertex_labels.resize(target.vertices);
        check(seed, trial);
    });
}

TEST(PatternSweep, CliquesAgreeWithBruteForce)
{
    sweep_seeds(40, [](unsigned seed) {
        run::Random random(seed);
        const Graph pattern(
            random_parts({.vertices = 2 + seed % 6, .density = 1, .directed = seed % 3 == 0}, random));
        const Graph target(random_parts(
            {.vertices = 5 + seed % 6 * 4 + random.below(8), .density = 0.5, .loop_chance = seed % 2 * 0.3},
            random));
        SCOPED_TRACE(testing::Message() << "seed " << seed << "\n" << to_csv(target));
        const Strategy at_once{.uses_light_search = false};
        const SubgraphOptions options{.question = {.induced = random.chance(0.3)},
                                      .model = random.chance(0.5) ? ModelKind::compact : ModelKind::standard};
        check_search(at_once, pattern, target, options,
                     embeddings_by_brute_force(pattern, target, options.question));
        prove_on_each_isa(
            options, [&](const SubgraphOptions& each) { return find_by(at_once, pattern, target, each); });
    });
}

} // namespace gss::test::pattern_sweep
