#include "clique/solver.hh"

#include "clique/certifier.hh"
#include "gss/graph/data.hh"

#include <algorithm>
#include <limits>
#include <utility>

namespace gss::clique {

namespace {

constexpr auto no_column = std::numeric_limits<std::uint16_t>::max();

/// The adjacency matrix of some vertices, from the graph's lists.
class InducedAdjacency final : public AdjacencySource {
public:
    /// `column_of` holds `no_column` for every vertex, and does so again afterwards.
    InducedAdjacency(const Graph& graph, std::span<const Vertex> vertices, std::span<std::uint16_t> column_of,
                     run::Watch& watch)
        : graph_(graph), vertices_(vertices), column_of_(column_of), watch_(watch)
    {
        for (std::size_t i = 0; i < vertices.size(); ++i)
            column_of[vertices[i]] = static_cast<std::uint16_t>(i);
    }

    ~InducedAdjacency() override
    {
        for (const Vertex v : vertices_)
            column_of_[v] = no_column;
    }

    void write_row(std::size_t i, std::span<std::uint64_t> row) override
    {
        // A hub stands in many small problems, so its long list is searched rather than read.
        constexpr std::size_t reads_per_search = 16;
        const auto neighbours = graph_.neighbours(vertices_[i]);
        if (neighbours.size() > reads_per_search * vertices_.size()) {
            for (std::size_t j = 0; j < vertices_.size(); ++j)
                row[j / 64] |=
                    static_cast<std::uint64_t>(std::ranges::binary_search(neighbours, vertices_[j]))
                    << (j % 64);
        }
        else {
            // Neighbours often share a word, which then waits in a register instead of in memory.
            std::size_t word = 0;
            std::uint64_t bits = 0;
            for (const Vertex u : neighbours) {
                const std::size_t j = column_of_[u];
                if (j == no_column)
                    continue;
                if (j / 64 != word) {
                    row[word] |= std::exchange(bits, 0);
                    word = j / 64;
                }
                bits |= std::uint64_t{1} << (j % 64);
            }
            row[word] |= bits;
        }
        watch_.spend(
            static_cast<run::Work>(std::min(neighbours.size(), reads_per_search * vertices_.size())));
    }

private:
    const Graph& graph_;
    std::span<const Vertex> vertices_;
    std::span<std::uint16_t> column_of_;
    run::Watch& watch_;
};

} // namespace

Solver::Solver(Graph graph, const CliqueOptions& options, run::Watch& watch)
    : graph_(std::move(graph)), options_(options), watch_(watch), incumbent_(options.decide)
{
}

void Solver::prepare()
{
    if (prepared_)
        return;
    graph_ = undirected(graph_, watch_);
    peeling_ = options_.complement ? peel_nothing(graph_, watch_) : peel(graph_, watch_);
    column_of_.assign(graph_.vertex_count(), no_column);

    const auto core = std::span<const Vertex>(peeling_.order).subspan(peeling_.peeled);
    core_ = make_solver(core.size());
    load(*core_, {.candidates = core, .chosen = {}});
    if (peeling_.peeled > 0) {
        expect_neighbourhoods(peeling_.most_neighbours);
        neighbours_.reserve(peeling_.most_neighbours);
        colour_backwards(graph_, peeling_, sparse_colouring_, watch_);
    }
    prepared_ = true;
}

void Solver::solve()
{
    prepare();
    core_->solve();
    // From the inside out, because the larger cliques lie there, and they spare most of the other problems.
    for (std::size_t at = peeling_.peeled;
         at-- > 0 && !incumbent_.settles(sparse_colouring_.class_count());) {
        peeling_.find_later_neighbours(graph_, at, neighbours_, watch_);
        if (incumbent_.settles(neighbours_.size() + 1))
            continue;
        load(*neighbourhoods_, {.candidates = neighbours_, .chosen = peeling_.order[at]});
        neighbourhoods_->solve();
    }
}

void Solver::refute(Certifier& certifier)
{
    if (peeling_.peeled > 0 && incumbent_.settles(sparse_colouring_.class_count()))
        return certifier.bound_all(sparse_colouring_);
    for (std::size_t at = 0; at < peeling_.peeled; ++at)
        refute_peeled(at, certifier);
    core_->refute(certifier);
}

void Solver::refute_peeled(std::size_t at, Certifier& certifier)
{
    const Vertex v = peeling_.order[at];
    std::vector<Vertex> excluded;
    for (const Vertex u : std::span(peeling_.order).subspan(at + 1))
        if (!graph_.has_edge(v, u))
            excluded.push_back(u);
    certifier.branch(v, excluded);
    peeling_.find_later_neighbours(graph_, at, neighbours_, watch_);
    refute_around(v, neighbours_, certifier);
    certifier.backtrack();
}

void Solver::expect_neighbourhoods(std::size_t most)
{
    neighbourhoods_ = make_solver(most);
}

void Solver::refute_around(Vertex v, std::span<const Vertex> candidates, Certifier& certifier)
{
    load(*neighbourhoods_, {.candidates = candidates, .chosen = v});
    neighbourhoods_->solve(); // finds the partition again that the refutation may need
    neighbourhoods_->refute(certifier);
}

Cover Solver::colouring() const
{
    if (peeling_.peeled > 0)
        return sparse_colouring_;
    Cover colouring;
    core_->write_colouring(colouring);
    return colouring;
}

std::size_t Solver::colour_bound() const
{
    if (!prepared_)
        return graph_.vertex_count();
    return peeling_.peeled > 0 ? sparse_colouring_.class_count() : colouring().class_count();
}

std::uint64_t Solver::nodes() const
{
    return (core_ ? core_->nodes() : 0) + (neighbourhoods_ ? neighbourhoods_->nodes() : 0);
}

std::unique_ptr<DenseSolver> Solver::make_solver(std::size_t vertices)
{
    if (vertices > DenseProblem::max_vertices)
        throw InputError(about(graph_.source(), "the search needs a bit matrix of " +
                                                    std::to_string(vertices) +
                                                    " vertices, above the limit of " +
                                                    std::to_string(DenseProblem::max_vertices)));
    const DenseSettings settings{static_cast<unsigned>(vertices), options_.complement, options_.order,
                                 options_.seed};
    return bits::with_chosen_isa(
        [&]<bits::Isa Target>() { return make_dense_solver<Target>(settings, incumbent_, watch_); });
}

void Solver::load(DenseSolver& solver, const DenseProblem& problem)
{
    InducedAdjacency adjacency(graph_, problem.candidates, column_of_, watch_);
    solver.load(problem, adjacency);
}

} // namespace gss::clique
