#include "tests/verify/forgery.hh"

#include "gss/clique.hh"
#include "gss/colouring.hh"
#include "tests/support/colourings.hh"
#include "tests/support/common_subgraphs.hh"
#include "tests/support/embeddings.hh"
#include "tests/support/reference.hh"
#include "tests/support/sweep.hh"

#include <gtest/gtest.h>

#include <algorithm>

namespace gss::test {

using Graphs = std::vector<Graph>;

struct ProblemKind {
    const char* name;
    void (*prove)(const Graphs&, run::Random, const std::filesystem::path&);
    std::vector<Vertex> sizes;

    friend std::ostream& operator<<(std::ostream& stream, const ProblemKind& problem)
    {
        return stream << problem.name;
    }
};

class Forgery : public testing::TestWithParam<ProblemKind> {};

namespace {

/// Whether the answer fits the optimum, where `value` is that of its witness.
template <class Claim>
bool fits_optimum(const Claim& claim, std::optional<std::size_t> value, std::size_t optimum)
{
    if (claim.status == Status::infeasible)
        return claim.decide && optimum < *claim.decide;
    if (claim.status == Status::aborted)
        return value && static_cast<std::size_t>(claim.upper_bound) >= optimum;
    return value && *value >= claim.decide.value_or(optimum);
}

bool holds(const CliqueClaim& claim, const Graphs& graphs)
{
    const Graph graph = claim.complement ? complement_of(graphs[0]) : graphs[0];
    return fits_optimum(claim,
                        is_clique(graph, claim.clique) ? std::optional(claim.clique.size()) : std::nullopt,
                        omega_by_brute_force(graph));
}

bool holds(const WeightedCliqueClaim& claim, const Graphs& graphs)
{
    const Graph graph = claim.complement ? complement_of(graphs[0]) : graphs[0];
    std::int64_t optimum = 0;
    for_each_clique(graph, [&](std::span<const Vertex> clique, bool) {
        optimum = std::max(optimum, weight_of(graphs[0], clique));
    });
    const bool is_witness =
        is_clique(graph, claim.clique) && claim.weight == weight_of(graphs[0], claim.clique);
    return fits_optimum(claim, is_witness ? std::optional<std::size_t>(claim.weight) : std::nullopt,
                        static_cast<std::size_t>(optimum));
}

bool holds(const CliqueCountClaim& claim, const Graphs& graphs)
{
    const Cliques cliques = cliques_by_brute_force(claim.complement ? complement_of(graphs[0]) : graphs[0],
                                                   claim.kind, claim.min_size);
    return claim.solution_count == cliques.size() && claim.sizes == sizes_of(cliques);
}

bool holds(const McsClaim& claim, const Graphs& graphs)
{
    const McsOptions options{.connected = claim.connected, .edges = claim.edges};
    std::size_t optimum = 0;
    std::uint64_t count = 0;
    for (const auto& [mapping, value] : solutions_by_brute_force(graphs[0], graphs[1], options)) {
        optimum = std::max(optimum, value);
        count += value >= claim.decide.value_or(0) ? 1 : 0;
    }
    if (claim.count && claim.status != Status::aborted)
        return claim.solution_count == count && (claim.status == Status::solved) == (count > 0);
    return fits_optimum(claim, value_by_definition(graphs[0], graphs[1], options, claim.mapping), optimum);
}

bool holds(const SubgraphClaim& claim, const Graphs& graphs)
{
    const std::set<Mapping> solutions = embeddings_by_brute_force(graphs[0], graphs[1], claim.question);
    if (claim.status == Status::infeasible)
        return solutions.empty();
    if (claim.question.count && claim.status == Status::solved)
        return claim.solution_count == solutions.size() && !solutions.empty();
    return solutions.contains(claim.mapping);
}

bool holds(const ColouringClaim& claim, const Graphs& graphs)
{
    const Graph& graph = graphs[0];
    const std::size_t least = chromatic_number_by_brute_force(graph);
    if (claim.status == Status::infeasible)
        return claim.decide && least > *claim.decide;
    for (Vertex u = 0; u < graph.vertex_count(); ++u)
        for (const Vertex v : graph.neighbours(u))
            if (u != v && claim.colouring.at(u) == claim.colouring.at(v))
                return false;
    return claim.status == Status::aborted ? claim.lower_bound <= least
                                           : std::ranges::max(claim.colouring) < claim.decide.value_or(least);
}

/// A run that is stopped from the start certifies bounds.
Limits sometimes_stopped(run::Random& random)
{
    return random.chance(0.15) ? Limits{.time = std::chrono::seconds(0)} : Limits{};
}

std::optional<std::size_t> sometimes_a_size(run::Random& random)
{
    return random.chance(0.5) ? std::optional<std::size_t>(2 + random.below(3)) : std::nullopt;
}

template <ModelKind model>
void prove_clique(const Graphs& graphs, run::Random random, const std::filesystem::path& name)
{
    maximum_clique(graphs[0], {.limits = sometimes_stopped(random),
                               .decide = sometimes_a_size(random),
                               .complement = model == ModelKind::standard && random.chance(0.3),
                               .prove = name,
                               .model = model});
}

void prove_weighted(const Graphs& graphs, run::Random random, const std::filesystem::path& name)
{
    const bool is_compact = random.chance(0.4);
    maximum_weight_clique(
        graphs[0],
        {.limits = sometimes_stopped(random),
         .decide = random.chance(0.3) ? std::optional<std::uint64_t>(5 + random.below(9)) : std::nullopt,
         .complement = !is_compact && random.chance(0.3),
         .prove = name,
         .model = is_compact ? ModelKind::compact : ModelKind::standard});
}

void prove_count(const Graphs& graphs, run::Random random, const std::filesystem::path& name)
{
    count_cliques(graphs[0], {.kind = random.chance(0.6) ? CliqueKind::maximal : CliqueKind::maximum,
                              .min_size = sometimes_a_size(random).value_or(0),
                              .complement = random.chance(0.3),
                              .prove = name,
                              .model = random.chance(0.5) ? ModelKind::compact : ModelKind::standard});
}

void prove_mcs(const Graphs& graphs, run::Random random, const std::filesystem::path& name)
{
    const std::optional<std::size_t> decide = sometimes_a_size(random);
    maximum_common_subgraph(graphs[0], graphs[1],
                            {.limits = sometimes_stopped(random),
                             .decide = decide,
                             .connected = random.chance(0.4),
                             .edges = random.chance(0.4),
                             .count = decide && random.chance(0.5),
                             .method = random.chance(0.3) ? McsMethod::clique : McsMethod::split,
                             .prove = name});
}

template <ModelKind model>
void prove_subgraph(const Graphs& graphs, run::Random random, const std::filesystem::path& name)
{
    SubgraphQuestion question{.induced = random.chance(0.4),
                              .injectivity = random.chance(0.6)   ? Injectivity::injective
                                             : random.chance(0.5) ? Injectivity::local
                                                                  : Injectivity::none,
                              .count = random.chance(0.4)};
    if (random.chance(0.2))
        question.pins = {{0, random.below(4)}};
    if (random.chance(0.2))
        question.pattern_less_than = {{0, 1}};
    if (random.chance(0.2))
        question.target_occurs_less_than = {{1, 2}};
    find_subgraph(graphs[0], graphs[1], {.question = question, .prove = name, .model = model});
}

template <ModelKind model>
void prove_colouring(const Graphs& graphs, run::Random random, const std::filesystem::path& name)
{
    minimum_colouring(graphs[0], {.limits = sometimes_stopped(random),
                                  .decide = sometimes_a_size(random),
                                  .prove = name,
                                  .model = model});
}

struct Tally {
    unsigned true_claims = 0;
    unsigned false_claims = 0;
    unsigned refused_for_proof = 0;
    unsigned refused_earlier = 0;
};

void judge(const Folder& folder, const Graphs& graphs, Tally& tally)
{
    try {
        const Verification said = graphs.size() == 1 ? verify_certificate(folder / "c", graphs[0])
                                                     : verify_certificate(folder / "c", graphs[0], graphs[1]);
        const bool is_true = said.clique            ? holds(*said.clique, graphs)
                             : said.weighted_clique ? holds(*said.weighted_clique, graphs)
                             : said.clique_count    ? holds(*said.clique_count, graphs)
                             : said.colouring       ? holds(*said.colouring, graphs)
                             : said.mcs             ? holds(*said.mcs, graphs)
                                                    : holds(said.subgraph.value(), graphs);
        ++(is_true ? tally.true_claims : tally.false_claims);
    }
    catch (const CertificateError& error) {
        ++(std::string_view(error.what()).find("c.pbp") != std::string_view::npos ? tally.refused_for_proof
                                                                                  : tally.refused_earlier);
    }
}

void try_forgeries(const ProblemKind& problem, unsigned seed, Tally& tally)
{
    run::Random random(seed);
    Shape shape{.vertices = 0, .density = 0.5};
    if (problem.sizes.size() == 2 && random.chance(0.5))
        shape = {0, 0.5, random.chance(0.4), random.chance(0.3) ? 0.2 : 0, random.below(3), random.below(3)};
    Graphs graphs;
    Graphs others;
    for (const Vertex size : problem.sizes) {
        shape.vertices = size;
        GraphParts parts = random_parts(shape, random);
        for (Vertex v = 0; v < size && problem.prove == prove_weighted; ++v)
            parts.weights.push_back(std::int64_t{random.below(8)} - 2);
        graphs.emplace_back(parts);
        for (unsigned edits = random.below(4); edits > 0; --edits)
            parts = edited(parts, random);
        others.emplace_back(parts);
    }
    const Folder folder;
    const run::Random question(random.next());
    problem.prove(graphs, question, folder / "c");
    const Certificate honest = Certificate::load(folder);
    problem.prove(others, random.chance(0.7) ? question : run::Random(random.next()), folder / "c");
    const Certificate other = Certificate::load(folder);
    for (unsigned edit = 0; edit < 8; ++edit) {
        forged(honest, other, random).store(folder);
        judge(folder, graphs, tally);
    }
}

/// Stands in for VeriPB, and accepts whatever a proof concludes.
class GullibleChecker {
public:
    GullibleChecker() : real_(std::getenv("VERIPB") != nullptr ? std::getenv("VERIPB") : "")
    {
        const auto path = folder_.write(
            "veripb", "#!/bin/sh\nsed -En 's/^conclusion (SAT|UNSAT).*/s VERIFIED \\1ISFIABLE/p\n"
                      "s/^conclusion BOUNDS ([0-9]+)( : [0-9]+)? ([0-9]+).*/s VERIFIED BOUNDS \\1 <= obj <= "
                      "\\3/p' \"$5\"\n");
        std::filesystem::permissions(path, std::filesystem::perms::owner_all);
        setenv("VERIPB", path.c_str(), 1);
    }

    ~GullibleChecker() { setenv("VERIPB", real_.c_str(), 1); }

private:
    Folder folder_;
    std::string real_;
};

} // namespace

TEST_P(Forgery, NoEditYieldsAVerifiedClaimThatIsFalse)
{
    Tally tally;
    sweep_seeds(60, [&](unsigned seed) {
        try_forgeries(GetParam(), seed, tally);
        EXPECT_EQ(tally.false_claims, 0U) << "seed " << seed;
    });
    EXPECT_GT(tally.true_claims, 0U);
    EXPECT_GT(tally.refused_for_proof, 0U);
    EXPECT_GT(tally.refused_earlier, 0U);
    std::cout << tally.true_claims << " accepted and true, " << tally.refused_for_proof
              << " refused for the proof, " << tally.refused_earlier << " before it\n";
}

TEST_P(Forgery, TheEditsAreGoodEnoughToPassWithoutARealChecker)
{
    const GullibleChecker checker;
    Tally tally;
    for (unsigned seed = 0; seed < 60 && tally.false_claims == 0; ++seed)
        try_forgeries(GetParam(), seed, tally);
    EXPECT_GT(tally.false_claims, 0U);
}

INSTANTIATE_TEST_SUITE_P(
    EachModel, Forgery,
    testing::Values(ProblemKind{"weighted_clique", prove_weighted, {8}},
                    ProblemKind{"clique_count", prove_count, {7}},
                    ProblemKind{"clique", prove_clique<ModelKind::standard>, {8}},
                    ProblemKind{"compact_clique", prove_clique<ModelKind::compact>, {8}},
                    ProblemKind{"colouring", prove_colouring<ModelKind::standard>, {7}},
                    ProblemKind{"compact_colouring", prove_colouring<ModelKind::compact>, {7}},
                    ProblemKind{"mcs", prove_mcs, {4, 5}},
                    ProblemKind{"subgraph", prove_subgraph<ModelKind::standard>, {4, 6}},
                    ProblemKind{"compact_subgraph", prove_subgraph<ModelKind::compact>, {4, 6}}));

} // namespace gss::test
