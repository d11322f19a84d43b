#include "colouring/solver.hh"

#include "clique/solver.hh"
#include "colouring/tabu.hh"
#include "gss/graph/data.hh"
#include "gss/run/team.hh"

#include <numeric>

namespace gss::colouring {

namespace {

/// What the clique solver may spend, and that for each edge besides. The SAT solver does not depend on it.
constexpr run::Work clique_work = 1'000'000'000;
constexpr run::Work clique_work_per_edge = 500;

/// What the tabu search has before the SAT solver starts, for each edge, and then at each of its conflicts.
/// More finds colourings sooner, and delays refutations.
constexpr run::Work tabu_work_per_edge = 5'000;
constexpr run::Work tabu_work_per_conflict = 1'500;

} // namespace

Solver::Solver(const Graph& graph, const ColouringOptions& options, bool keeps_proof, run::Watch& watch)
    : graph_(graph), options_(options), keeps_proof_(keeps_proof), watch_(watch),
      colouring_(graph.vertex_count()), colours_(graph.vertex_count()),
      clique_(std::min(graph.vertex_count(), 1U))
{
    std::iota(colouring_.begin(), colouring_.end(), 0);
}

void Solver::solve()
{
    graph_ = undirected(graph_, watch_);
    colour_greedily();
    if (options_.decide && colours_ <= *options_.decide)
        return;
    find_clique();
    if (options_.decide && clique_.size() <= *options_.decide)
        attempt(static_cast<Colour>(*options_.decide));
    while (!options_.decide && lower_bound() < colours_)
        attempt(static_cast<Colour>(colours_ - 1));
}

/// The vertex with the fewest neighbours goes last, again and again.
void Solver::colour_greedily()
{
    const clique::Peeling peeling = clique::peel_all(graph_, 0, watch_);
    const clique::BackwardColouring greedy(clique::Orientation(graph_, peeling, 0, watch_),
                                           graph_.vertex_count(), watch_);
    Colouring colouring(graph_.vertex_count());
    for (Vertex v = 0; v < graph_.vertex_count(); ++v)
        colouring[v] = greedy.colour_at[peeling.place[v]];
    take(std::move(colouring));
}

void Solver::find_clique()
{
    run::Watch hurried = watch_.anew();
    hurried.allow(clique_work + clique_work_per_edge * static_cast<run::Work>(graph_.edge_count()));
    const CliqueOptions options{.seed = options_.seed, .threads = options_.threads};
    clique::Solver solver(graph_, options, hurried);
    run::completes([&] { solver.solve(); });
    if (solver.incumbent().clique().size() > clique_.size())
        clique_ = solver.incumbent().clique();
    watch_.check();
}

/// Finds a colouring with no more than so many, or a refutation.
void Solver::attempt(Colour colours)
{
    const Reduction reduction(graph_, colours, watch_);
    const Part& part = reduction.rest();
    Colouring start(part.origin.size());
    std::ranges::transform(part.origin, start.begin(), [&](Vertex v) { return colouring_[v]; });
    Tabu tabu(part.graph, colours, start, options_.seed, watch_);
    if (tabu.run(tabu_work_per_edge * static_cast<run::Work>(part.graph.edge_count())))
        return take(reduction.extend(tabu.colouring()));

    Formula formula(part.graph, colours, leaders_of(part.graph, colours, options_.seed, watch_), watch_);
    earlier_conflicts_ += std::exchange(sat_, {}).conflicts;
    clausal::solve(formula.clauses,
                   {options_.seed, keeps_proof_, [&] { return tabu.run(tabu_work_per_conflict); }}, sat_,
                   watch_);
    if (sat_.is_satisfiable == false)
        refutation_ = {part, std::move(formula), std::move(sat_.proof)};
    else
        take(reduction.extend(sat_.is_satisfiable ? formula.colouring_in(sat_.values) : tabu.colouring()));
}

/// It numbers the colours without gaps, the most used first, so that the next attempt has least to recolour.
void Solver::take(Colouring colouring)
{
    std::vector<std::size_t> uses;
    for (const Colour c : colouring) {
        uses.resize(std::max<std::size_t>(uses.size(), c + 1));
        ++uses[c];
    }
    std::vector<Colour> order(uses.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, [&](Colour c) { return uses[c]; });
    std::vector<Colour> rank(uses.size());
    for (Colour i = 0; i < order.size(); ++i)
        rank[order[i]] = i;
    for (Colour& c : colouring)
        c = rank[c];
    colouring_ = std::move(colouring);
    colours_ = uses.size() - static_cast<std::size_t>(std::ranges::count(uses, 0));
}

} // namespace gss::colouring
