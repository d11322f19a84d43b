// Seeded random graphs under random options, against a simple solver, on each instruction set, through
// VeriPB.

#include "generate/families.hh"
#include "gss/clique.hh"
#include "gss/run/random.hh"
#include "tests/support/patchy.hh"
#include "tests/support/reference.hh"
#include "tests/support/sweep.hh"

#include <gtest/gtest.h>

#include <array>

namespace gss::test {

namespace {

void expect_answer(const Graph& graph, std::size_t omega, const CliqueOptions& options,
                   const CliqueResult& result)
{
    const bool exists = options.decide.value_or(0) <= omega;
    EXPECT_EQ(result.status, exists ? Status::solved : Status::infeasible);
    EXPECT_EQ(result.clique.size(), exists ? options.decide.value_or(omega) : 0);
    EXPECT_TRUE(is_clique(graph, result.clique));
    EXPECT_GE(result.upper_bound, omega);
}

void check_question(const Graph& graph, std::size_t omega, const CliqueOptions& question)
{
    const Graph input = question.complement ? complement_of(graph) : graph;
    prove_on_each_isa(question, [&](const CliqueOptions& options) {
        CliqueResult result = maximum_clique(input, options);
        expect_answer(graph, omega, options, result);
        return result;
    });
}

/// The optimum under random options, and now and then the decisions on either side of it.
void check_graph(const Graph& graph, std::size_t omega, run::Random& random, bool any_order)
{
    constexpr std::array orders{CliqueOrder::automatic, CliqueOrder::degeneracy, CliqueOrder::colouring,
                                CliqueOrder::input};
    CliqueOptions options{.complement = random.chance(0.2),
                          .order = any_order ? orders[random.below(orders.size())] : CliqueOrder::automatic,
                          .seed = random.next(),
                          .verbose_proofs = random.chance(0.1)};
    if (!options.complement && options.seed % 3 == 0)
        options.model = ModelKind::compact;
    SCOPED_TRACE(testing::Message() << "order " << static_cast<int>(options.order) << ", seed "
                                    << options.seed << ", complement " << options.complement
                                    << (graph.vertex_count() <= 20 ? "\n" + to_dimacs(graph) : ""));
    check_question(graph, omega, options);
    if (random.chance(0.25)) {
        options.decide = omega + random.below(4) - std::min<std::size_t>(omega, 1);
        SCOPED_TRACE(testing::Message() << "decide " << *options.decide);
        check_question(graph, omega, options);
    }
}

template <class Make>
void sweep(unsigned count, std::size_t (*reference)(const Graph&), bool any_order, const Make& make)
{
    for (unsigned seed = 0; seed < count && !testing::Test::HasFailure(); seed += stride()) {
        run::Random random(seed);
        const Graph graph = make(random, seed);
        SCOPED_TRACE(testing::Message() << "graph " << seed << ", with " << graph.vertex_count()
                                        << " vertices and " << graph.edge_count() << " edges");
        check_graph(graph, reference(graph), random, any_order);
    }
}

double between(run::Random& random, double least, double most)
{
    return least + (most - least) * random.below(101) / 100;
}

/// Independent groups with random conflicts between them, like a constraint problem.
Graph partite_graph(run::Random& random)
{
    const Vertex group = 3 + random.below(6);
    const Graph edges = generate::random_graph(std::uint64_t{group} * (8 + random.below(9)),
                                               between(random, 0.6, 0.9), random.next());
    GraphParts parts{.vertices = edges.vertex_count()};
    for (Vertex v = 0; v < parts.vertices; ++v)
        for (const Vertex u : edges.neighbours(v))
            if (u / group < v / group)
                parts.edges.push_back({v, u});
    return shuffled(Graph(std::move(parts)), random.next());
}

/// One vertex fewer, as many, and one more. The simple solver cannot finish the densities that are left out.
void sweep_around(unsigned vertices, unsigned count, double sparse_up_to, double dense_from)
{
    sweep(count, omega_by_simple_search, vertices <= 64, [&](run::Random& random, unsigned seed) {
        const double density =
            seed % 2 == 0 ? between(random, 0, sparse_up_to) : between(random, dense_from, 1);
        return generate::random_graph(vertices - 1 + seed % 3, density, random.next());
    });
}

} // namespace

TEST(Sweep, TheSimpleSolverAgreesWithBruteForce)
{
    for (unsigned seed = 0; seed < 1000; seed += stride()) {
        const Graph graph = generate::random_graph(seed % 16, (seed % 21) / 20.0, seed);
        ASSERT_EQ(omega_by_simple_search(graph), omega_by_brute_force(graph)) << to_dimacs(graph);
    }
}

TEST(Sweep, SmallGraphsOfEveryDensityAgreeWithBruteForce)
{
    sweep(1000, omega_by_brute_force, true, [](run::Random& random, unsigned seed) {
        return generate::random_graph(seed % 17, (seed % 11) / 10.0, random.next());
    });
}

TEST(Sweep, MiddlingGraphsOfEveryDensityAgreeWithTheSimpleSolver)
{
    sweep(1000, omega_by_simple_search, true, [](run::Random& random, unsigned) {
        const unsigned vertices = 17 + random.below(70);
        return generate::random_graph(vertices, between(random, 0, 1), random.next());
    });
}

TEST(Sweep, GraphsOfConstraintProblemsAgreeWithTheSimpleSolver)
{
    sweep(200, omega_by_simple_search, true,
          [](run::Random& random, unsigned) { return partite_graph(random); });
}

TEST(Sweep, SparseGraphsWithLoopsArcsAndAHubAgreeWithTheSimpleSolver)
{
    sweep(10, omega_by_simple_search, true,
          [](run::Random& random, unsigned) { return patchy_graph(random); });
}

TEST(Sweep, AStoppedRunCertifiesItsBoundsInTheCompactModel)
{
    sweep_seeds(40, [](unsigned seed) {
        const Graph graph = generate::random_graph(seed % 14, (seed % 5) / 4.0, seed);
        const Folder folder;
        StopRequest stop;
        stop.stop();
        const CliqueResult result = maximum_clique(
            graph, {.limits = {.stop = &stop}, .prove = folder / "c", .model = ModelKind::compact});
        EXPECT_GE(result.upper_bound, omega_by_brute_force(graph));
        EXPECT_EQ(verify_certificate(folder / "c", graph).clique.value().upper_bound, result.upper_bound);
    });
}

TEST(Sweep, GraphsAroundOneWordAgreeWithTheSimpleSolver)
{
    sweep_around(64, 600, 0.7, 0.7);
}

TEST(Sweep, GraphsAroundTwoWordsAgreeWithTheSimpleSolver)
{
    sweep_around(128, 60, 0.8, 0.8);
}

TEST(Sweep, GraphsAroundMoreWordsAgreeWithTheSimpleSolver)
{
    sweep_around(192, 36, 0.65, 0.98);
    sweep_around(256, 36, 0.5, 0.985);
    sweep_around(512, 18, 0.3, 0.994);
    sweep_around(1024, 6, 0.15, 0.997);
}

TEST(Sweep, NearlyCompleteGraphsAroundTheWidestBoundaryAgreeWithTheSimpleSolver)
{
    for (unsigned vertices = 4095; vertices <= 4097; vertices += stride()) {
        const Graph sparse = generate::random_graph(vertices, 1.5 / vertices, vertices);
        const Graph dense = complement_of(sparse);
        const CliqueOptions options{.complement = true, .verify = true};
        const CliqueResult result = maximum_clique(sparse, options);
        expect_answer(dense, omega_by_simple_search(dense), options, result);
        EXPECT_TRUE(result.verified);
    }
}

} // namespace gss::test
