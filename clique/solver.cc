#include "clique/solver.hh"

#include "clique/certifier.hh"
#include "gss/graph/data.hh"
#include "gss/run/team.hh"

#include <utility>

namespace gss::clique {

Solver::Solver(Graph graph, const CliqueOptions& options, run::Watch& watch)
    : graph_(std::move(graph)), options_(options), threads_(run::thread_count(options.threads)),
      watch_(watch), incumbent_(options.decide)
{
}

void Solver::prepare()
{
    if (prepared_)
        return;
    graph_ = undirected(graph_, watch_);
    if (options_.complement || suits_matrix(graph_))
        peeling_ = peel_nothing(graph_, watch_);
    else {
        offer_greedy_cliques(graph_, incumbent_, watch_);
        peeling_ = peel(graph_, incumbent_.clique().size(), watch_);
    }

    const auto core = std::span<const Vertex>(peeling_.order).subspan(peeling_.peeled);
    core_ = make_dense_solver(settings_for(core.size()), incumbent_, watch_);
    adjacency_.emplace(graph_, watch_).load(*core_, {.candidates = core, .chosen = {}});
    if (peeling_.peeled > 0)
        sparse_.emplace(graph_, peeling_, incumbent_.clique().size(), watch_);
    prepared_ = true;
}

void Solver::solve(const Patience& patience)
{
    // Each call of nauty reads all pairs of vertices.
    constexpr Vertex most_for_symmetry = 5000;
    prepare();
    if (sparse_) {
        if (!incumbent_.settles(sparse_->colour_bound()))
            core_->solve();
        sparse_->solve(settings_for(peeling_.most_neighbours), incumbent_, watch_);
    }
    else if (options_.symmetry && graph_.vertex_count() <= most_for_symmetry)
        orbital_.emplace(graph_, options_.complement, patience, watch_).solve(*core_, [&]() -> DenseSolver& {
            expect_parts(graph_.vertex_count());
            return *parts_;
        });
    else
        core_->solve();
}

void Solver::refute(Certifier& certifier)
{
    if (sparse_ && incumbent_.settles(sparse_->colour_bound()))
        return certifier.bound_all(colouring());
    if (sparse_)
        expect_parts(peeling_.most_neighbours);
    for (std::size_t at = 0; at < peeling_.peeled; ++at)
        refute_peeled(at, certifier);
    core_->refute(certifier);
}

const OrbitalNode* Solver::orbital_search() const
{
    const bool helps = orbital_ && !orbital_->root().branches.empty() && !incumbent_.settles(colour_bound());
    return helps ? &orbital_->root() : nullptr;
}

void Solver::refute_peeled(std::size_t at, Certifier& certifier)
{
    const Vertex v = peeling_.order[at];
    std::vector<Vertex> candidates;
    std::vector<Vertex> excluded;
    for (const Vertex u : std::span(peeling_.order).subspan(at + 1))
        (graph_.has_edge(v, u) ? candidates : excluded).push_back(u);
    certifier.branch(v, excluded);
    refute_part({.candidates = candidates, .chosen = {&v, 1}}, certifier);
    certifier.backtrack();
}

void Solver::expect_parts(std::size_t most)
{
    parts_ = make_dense_solver(settings_for(most), incumbent_, watch_);
}

void Solver::refute_part(const DenseProblem& problem, Certifier& certifier)
{
    adjacency_->load(*parts_, problem);
    parts_->solve(); // finds the partition again that the refutation may need
    parts_->refute(certifier);
}

Cover Solver::colouring() const
{
    Cover colouring;
    if (peeling_.peeled == 0)
        core_->write_colouring(colouring);
    else {
        const BackwardColouring all(Orientation(graph_, peeling_, 0, watch_), graph_.vertex_count(), watch_);
        colouring.assign(peeling_.order, std::span(all.colour_at), all.colours);
    }
    return colouring;
}

std::size_t Solver::colour_bound() const
{
    if (!prepared_)
        return graph_.vertex_count();
    return sparse_ ? sparse_->colour_bound() : colouring().class_count();
}

std::uint64_t Solver::nodes() const
{
    return (core_ ? core_->nodes() : 0) + (parts_ ? parts_->nodes() : 0) + (sparse_ ? sparse_->nodes() : 0);
}

DenseSettings Solver::settings_for(std::size_t vertices) const
{
    return {matrix_size(graph_, vertices), options_.complement, options_.order, options_.seed, threads_};
}

} // namespace gss::clique
