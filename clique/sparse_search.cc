#include "clique/sparse_search.hh"

#include "clique/neighbourhood.hh"
#include "clique/shared_places.hh"

#include <algorithm>

namespace gss::clique {

namespace {

/// The first place whose vertex has at least so many later neighbours, or else the core's.
std::size_t first_with(const Peeling& peeling, std::size_t neighbours)
{
    const auto found =
        std::ranges::find_if(peeling.later_counts, [&](Vertex count) { return count >= neighbours; });
    return static_cast<std::size_t>(found - peeling.later_counts.begin());
}

} // namespace

void offer_greedy_cliques(const Graph& graph, Incumbent& incumbent, run::Watch& watch)
{
    // More starts spare the peeling more vertices, at the price of the longest lists.
    constexpr std::size_t starts = 4;
    const auto degree = [&](Vertex v) { return graph.neighbours(v).size(); };
    std::vector<Vertex> hubs;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        if (hubs.size() < starts || degree(v) > degree(hubs.back())) {
            hubs.insert(std::ranges::upper_bound(hubs, degree(v), std::greater{}, degree), v);
            hubs.resize(std::min(hubs.size(), starts));
        }
        watch.spend(2);
    }

    std::vector<Vertex> clique;
    std::vector<Vertex> candidates;
    std::vector<Vertex> common;
    for (const Vertex hub : hubs) {
        clique.assign(1, hub);
        candidates.clear();
        std::ranges::copy_if(graph.neighbours(hub), std::back_inserter(candidates),
                             [&](Vertex u) { return u != hub && degree(u) >= incumbent.clique().size(); });
        while (!candidates.empty()) {
            const Vertex v = std::ranges::max(candidates, {}, degree);
            clique.push_back(v);
            common.clear();
            std::ranges::set_intersection(candidates, graph.neighbours(v), std::back_inserter(common));
            std::erase(common, v);
            watch.spend(static_cast<run::Work>(4 * (candidates.size() + degree(v))));
            candidates.swap(common);
        }
        incumbent.offer(clique);
    }
}

/// What one thread works with.
class SparseSearch::Member {
public:
    Member(const SparseSearch& search, const DenseSettings& settings, Incumbent first,
           const run::Watch& limits)
        : incumbent(std::move(first)), watch(limits), search_(search), settings_(settings),
          neighbourhood_(search.peeling_, search.orientation_, watch), met_at_(search.colouring_.colours, ~0U)
    {
    }

    /// False if no other place needs to be solved.
    bool solve_at(std::size_t at)
    {
        watch.spend(10);
        if (survives_reduction(at)) {
            if (!solver_)
                solver_ = make_dense_solver(settings_, incumbent, watch);
            neighbourhood_.load(*solver_, at);
            solver_->solve();
        }
        return !incumbent.settles(search_.colour_bound());
    }

    [[nodiscard]] std::uint64_t nodes() const { return solver_ ? solver_->nodes() : 0; }

    Incumbent incumbent;
    run::Watch watch;

private:
    bool survives_reduction(std::size_t at)
    {
        const auto later = search_.orientation_.later(at);
        if (incumbent.settles(later.size() + 1) || incumbent.settles(colours_among(later, at) + 1))
            return false;
        neighbourhood_.gather(later);
        return neighbourhood_.reduce_for(static_cast<std::size_t>(incumbent.to_beat()));
    }

    std::size_t colours_among(std::span<const Vertex> places, std::size_t at)
    {
        std::size_t count = 0;
        for (const Vertex place : places)
            count += std::exchange(met_at_[search_.colouring_.colour_at[place]], at) != at ? 1 : 0;
        watch.spend(static_cast<run::Work>(2 * places.size()));
        return count;
    }

    const SparseSearch& search_;
    const DenseSettings& settings_;
    Neighbourhood neighbourhood_;
    std::unique_ptr<DenseSolver> solver_;

    /// For each colour, the last place that had a later neighbour of it.
    std::vector<std::size_t> met_at_;
};

SparseSearch::SparseSearch(const Graph& graph, const Peeling& peeling, std::size_t known, run::Watch& watch)
    : peeling_(peeling), known_(known), orientation_(graph, peeling, first_with(peeling, known), watch),
      colouring_(orientation_, graph.vertex_count(), watch)
{
}

void SparseSearch::solve(DenseSettings settings, Incumbent& incumbent, const run::Watch& watch)
{
    if (incumbent.settles(colour_bound()))
        return;
    const unsigned threads = std::exchange(settings.threads, 1);
    const auto make_member = [&](Incumbent first) {
        return std::make_unique<Member>(*this, settings, std::move(first), watch);
    };
    solve_places(orientation_.first(), peeling_.peeled, threads, make_member, incumbent, nodes_);
}

} // namespace gss::clique
