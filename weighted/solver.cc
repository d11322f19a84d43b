#include "weighted/solver.hh"

#include "clique/induced_adjacency.hh"
#include "clique/neighbourhood.hh"
#include "clique/shared_places.hh"
#include "gss/graph/data.hh"
#include "weighted/refutation.hh"

namespace gss::weighted {

namespace {

std::unique_ptr<DenseSolver> make_solver(const DenseSettings& settings, Incumbent& incumbent,
                                         run::Watch& watch)
{
    return bits::with_chosen_isa<bits::Isa::avx2>(
        [&]<bits::Isa Target>() { return make_dense_solver<Target>(settings, incumbent, watch); });
}

} // namespace

/// What one thread works with outside the core.
class Solver::Member {
public:
    Member(const Solver& solver, Incumbent first, const run::Watch& limits)
        : incumbent(std::move(first)), watch(limits), whole_(solver),
          neighbourhood_(solver.peeling_, *solver.orientation_, watch),
          dense_(make_solver(solver.settings_for(solver.peeling_.most_neighbours, 1), incumbent, watch))
    {
    }

    /// False if no other place needs to be solved.
    bool solve_at(std::size_t at)
    {
        if (weight_at(at) > 0 && load(at))
            dense_->solve();
        return !incumbent.suffices();
    }

    void refute_at(std::size_t at, Refutation& refutation)
    {
        if (weight_at(at) <= 0)
            return;
        refutation.branch(whole_.peeling_.order[at]);
        if (load(at))
            dense_->refute(refutation);
        refutation.backtrack();
    }

    [[nodiscard]] std::uint64_t nodes() const { return dense_->nodes(); }

    Incumbent incumbent;
    run::Watch watch;

private:
    [[nodiscard]] Weight weight_at(std::size_t at) const
    {
        return whole_.weights_[whole_.peeling_.order[at]];
    }

    /// False if the vertex is too light even with all its later neighbours.
    bool load(std::size_t at)
    {
        Weight total = weight_at(at);
        places_.clear();
        for (const Vertex place : whole_.orientation_->later(at))
            if (weight_at(place) > 0) {
                total += weight_at(place);
                places_.push_back(place);
            }
        watch.spend(20 + 8 * std::ssize(places_));
        if (incumbent.settles(total))
            return false;
        neighbourhood_.gather(places_);
        neighbourhood_.load(*dense_, at);
        return true;
    }

    const Solver& whole_;
    clique::Neighbourhood neighbourhood_;
    std::unique_ptr<DenseSolver> dense_;
    std::vector<Vertex> places_;
};

Solver::Solver(Graph graph, std::span<const Weight> weights, const WeightedCliqueOptions& options,
               run::Watch& watch)
    : graph_(std::move(graph)), weights_(weights), options_(options),
      threads_(run::thread_count(options.threads)), watch_(watch), incumbent_(options.decide)
{
    for (const Weight weight : weights)
        upper_bound_ += std::max<Weight>(weight, 0);
}

void Solver::prepare()
{
    if (prepared_)
        return;
    graph_ = undirected(graph_, watch_);
    peeling_ = options_.complement || clique::suits_matrix(graph_) ? clique::peel_nothing(graph_, watch_)
                                                                   : clique::peel(graph_, 0, watch_);

    std::vector<Vertex> core;
    Weight outside = 0;
    for (std::size_t at = 0; at < peeling_.order.size(); ++at) {
        if (const Vertex v = peeling_.order[at]; weights_[v] > 0 && at < peeling_.peeled)
            outside += weights_[v];
        else if (weights_[v] > 0)
            core.push_back(v);
    }
    core_ = make_solver(settings_for(core.size(), threads_), incumbent_, watch_);
    clique::InducedAdjacency(graph_, watch_).load(*core_, {.candidates = core, .chosen = {}});
    upper_bound_ = outside + core_->cover_all(nullptr);
    prepared_ = true;
}

void Solver::solve()
{
    prepare();
    core_->solve();
    if (peeling_.peeled > 0 && !incumbent_.suffices())
        solve_peeled();
}

void Solver::solve_peeled()
{
    orientation_.emplace(graph_, peeling_, 0, watch_);
    const auto make_member = [&](Incumbent first) {
        return std::make_unique<Member>(*this, std::move(first), watch_);
    };
    clique::solve_places(0, peeling_.peeled, threads_, make_member, incumbent_, peeled_nodes_);
}

void Solver::refute(Refutation& refutation)
{
    if (peeling_.peeled > 0) {
        Member alone(*this, incumbent_, watch_);
        for (std::size_t at = 0; at < peeling_.peeled; ++at)
            alone.refute_at(at, refutation);
    }
    core_->refute(refutation);
}

DenseSettings Solver::settings_for(std::size_t vertices, unsigned threads) const
{
    return {clique::matrix_size(graph_, vertices), options_.complement, options_.seed, threads, weights_};
}

} // namespace gss::weighted
