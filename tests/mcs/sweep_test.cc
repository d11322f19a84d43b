// Seeded random pairs in every combination of variants, against brute force, on each instruction set, through
// VeriPB.

#include "gss/mcs.hh"
#include "tests/support/common_subgraphs.hh"
#include "tests/support/sweep.hh"

#include <algorithm>
#include <set>

namespace gss::test::common {

namespace {

/// The low bits of a seed pick one of these many combinations.
constexpr unsigned combinations = 128;

struct Trial {
    Trial(unsigned seed, Vertex least, Vertex most)
        : random(seed), options{.connected = (seed & 1) != 0,
                                .edges = (seed & 2) != 0,
                                .method = (seed & 4) != 0 ? McsMethod::clique : McsMethod::split,
                                .seed = seed,
                                .verbose_proofs = random.chance(0.1)}
    {
        // Edges are mapped far more slowly than vertices, unless they are few.
        const double density = (1 + random.below(9)) / (options.edges && most > 6 ? 30.0 : 10.0);
        const double twin_chance = random.chance(0.5) ? 0.4 : 0;
        for (GraphParts& each : parts)
            each = random_parts({.vertices = least + random.below(most - least + 1),
                                 .density = density,
                                 .directed = (seed & 8) != 0 && random.chance(0.8),
                                 .loop_chance = (seed & 16) != 0 ? 0.3 : 0,
                                 .vertex_labels = (seed & 32) != 0 ? 2U : 0U,
                                 .edge_labels = (seed & 64) != 0 ? 2U : 0U,
                                 .twin_chance = twin_chance},
                                random);
    }

    /// Adds vertices and edges to one graph that nothing in the other matches, up to that many of what is
    /// mapped.
    void pad(std::size_t items)
    {
        GraphParts& padded = parts[random.below(2)];
        const Vertex own = padded.vertices;
        const std::size_t weight =
            options.edges && !padded.directed && (parts[0].directed || parts[1].directed) ? 2 : 1;
        const bool attached = random.chance(0.5) && own > 0;
        while ((options.edges ? weight * padded.edges.size() : padded.vertices) < items) {
            padded.edges.push_back({padded.vertices, attached ? random.below(own) : padded.vertices});
            padded.edge_labels.emplace_back();
            padded.vertex_labels.emplace_back("padding");
            ++padded.vertices;
        }
    }

    run::Random random;
    McsOptions options;
    GraphParts parts[2];
};

void check_answer(const Graph& first, const Graph& second, std::size_t optimum, const McsOptions& question)
{
    SCOPED_TRACE(testing::Message() << "decide " << testing::PrintToString(question.decide));
    prove_on_each_isa(question, [&](const McsOptions& options) {
        McsResult result = maximum_common_subgraph(first, second, options);
        const bool exists = options.decide.value_or(0) <= optimum;
        EXPECT_EQ(result.status, exists ? Status::solved : Status::infeasible);
        const auto value = value_by_definition(first, second, options, result.mapping);
        EXPECT_GE(value, exists ? options.decide.value_or(optimum) : 0);
        EXPECT_EQ(result.edges, options.edges ? value : 0);
        EXPECT_GE(result.upper_bound, optimum);
        EXPECT_TRUE(options.decide || result.upper_bound == optimum);
        return result;
    });
}

void check_count(const Graph& first, const Graph& second, const std::map<Mapping, std::size_t>& solutions,
                 McsOptions question)
{
    SCOPED_TRACE(testing::Message() << "count from " << *question.decide);
    std::multiset<Mapping> expected;
    for (const auto& [mapping, value] : solutions)
        if (value >= *question.decide)
            expected.insert(mapping);
    std::multiset<Mapping> listed;
    question.count = true;
    question.on_solution = [&](const Mapping& mapping) { listed.insert(mapping); };
    const auto count = [&](const McsOptions& options) {
        listed.clear();
        McsResult result = maximum_common_subgraph(first, second, options);
        EXPECT_EQ(result.status, expected.empty() ? Status::infeasible : Status::solved);
        EXPECT_EQ(result.solution_count, expected.size());
        EXPECT_EQ(listed, expected);
        return result;
    };
    constexpr std::size_t most_proved = 300;
    if (expected.size() <= most_proved)
        prove_on_each_isa(question, count);
    else
        count(question);
}

/// The optimum, a decision on either side of it, and a count.
void check_against_brute_force(Trial& trial)
{
    const Graph first = renumbered(trial.parts[0], trial.random);
    const Graph second = renumbered(trial.parts[1], trial.random);
    SCOPED_TRACE(testing::Message() << "seed " << trial.options.seed << "\n"
                                    << to_csv(first).substr(0, 500) << "and\n"
                                    << to_csv(second).substr(0, 500));
    const auto solutions = solutions_by_brute_force(first, second, trial.options);
    std::size_t optimum = 0;
    for (const auto& [mapping, value] : solutions)
        optimum = std::max(optimum, value);
    check_answer(first, second, optimum, trial.options);
    trial.options.decide = optimum + trial.random.below(2);
    check_answer(first, second, optimum, trial.options);
    trial.options.decide = optimum + 1 - std::min<std::size_t>(optimum + 1, trial.random.below(4));
    check_count(first, second, solutions, trial.options);
}

} // namespace

TEST(CommonSweep, TinyPairsAgreeWithBruteForce)
{
    sweep_seeds(combinations, [](unsigned seed) {
        Trial trial(seed, 0, 3);
        check_against_brute_force(trial);
    });
}

TEST(CommonSweep, SmallPairsAgreeWithBruteForce)
{
    sweep_seeds(3 * combinations, [](unsigned seed) {
        Trial trial(seed, 4, 6);
        check_against_brute_force(trial);
    });
}

TEST(CommonSweep, PairsAroundEachWidthOfBitSetAgreeWithBruteForce)
{
    sweep_seeds(combinations, [](unsigned seed) {
        constexpr std::size_t sizes[] = {32, 33, 64, 65, 128, 129, 255};
        Trial trial(seed, 3, 5);
        trial.pad(sizes[seed % std::size(sizes)]);
        check_against_brute_force(trial);
    });
}

TEST(CommonSweep, PairsTooLargeForBitSetsAgreeWithBruteForce)
{
    sweep_seeds(combinations, [](unsigned seed) {
        Trial trial(seed, 4, 6);
        trial.pad(256);
        check_against_brute_force(trial);
    });
}

TEST(CommonSweep, TheOptimumOfLargerPairsIsTheSameInAnyOrderByAnyMethodAndAtAnyWidth)
{
    sweep_seeds(combinations, [](unsigned seed) {
        SCOPED_TRACE(testing::Message() << "seed " << seed);
        Trial trial(seed, 7, (seed & 2) != 0 ? 10 : 14);
        const Graph first(trial.parts[0]);
        const Graph second(trial.parts[1]);
        const std::size_t optimum = maximum_common_subgraph(first, second, trial.options).upper_bound;
        trial.options.method =
            trial.options.method == McsMethod::split ? McsMethod::clique : McsMethod::split;
        check_answer(renumbered(trial.parts[1], trial.random), renumbered(trial.parts[0], trial.random),
                     optimum, trial.options);

        trial.options.method = McsMethod::split;
        for (const std::size_t items : {64, 128, 255, 256}) {
            Trial padded = trial;
            padded.pad(items);
            const Graph one = renumbered(padded.parts[0], trial.random);
            const Graph other = renumbered(padded.parts[1], trial.random);
            const Mapping mapping = maximum_common_subgraph(one, other, trial.options).mapping;
            EXPECT_EQ(value_by_definition(one, other, trial.options, mapping), optimum) << items;
        }
    });
}

} // namespace gss::test::common
