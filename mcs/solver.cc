#include "mcs/solver.hh"

#include "mcs/method.hh"
#include "mcs/refutation.hh"

#include <algorithm>
#include <limits>
#include <stdexcept>

namespace gss::mcs {

Solver::Solver(const Instance& instance, const McsOptions& options, run::Watch& watch)
    : instance_(instance), options_(options), threads_(run::thread_count(options.threads)), watch_(watch),
      upper_bound_(most_size(instance))
{
}

void Solver::solve()
{
    const Problem& problem = problem_.emplace(instance_, watch_);
    partition_ = make_partition(problem, watch_);
    partition_->reset();
    upper_bound_ = static_cast<std::size_t>(partition_->bound());
    // Unless the mapping must be connected or counted, the clique solver gets the root, and so the threads.
    if (uses_cliques(problem, options_))
        association_ = std::make_unique<Association>(
            problem, options_.seed, options_.connected || options_.count ? 1 : threads_, watch_);

    // Building the association graph takes long enough that a stopped run would have nothing to show.
    if (association_ && !options_.count && upper_bound_ > 0)
        improver_.emplace(problem, incumbent_, options_.seed, watch_).run(1);
    search_.emplace(problem, *partition_, association_.get(), incumbent_, watch_, unobserved_);

    if (options_.count) {
        Goal all = goal();
        all.on_solution = [this](std::span<const Pair> pairs) {
            ++solution_count_;
            if (options_.on_solution)
                list(pairs, watch_);
        };
        search(all);
    }
    else if (options_.decide)
        search(goal());
    else
        optimise();
}

void Solver::refute(Refutation& refutation)
{
    Search search(*problem_, *partition_, association_.get(), incumbent_, watch_, refutation);
    const run::GaugeOf gauge([&](Progress& progress) { progress.done = search.done(); });
    search.start(goal());
    search.run();
}

Goal Solver::goal() const
{
    if (!options_.decide)
        return {Goal::Kind::largest, static_cast<int>(incumbent_.size()) + 1, problem_->has_twins};
    const auto at_least =
        static_cast<int>(std::min<std::size_t>(*options_.decide, problem_->sides[left].size() + 1));
    if (options_.count)
        return {Goal::Kind::all, at_least, false, [](std::span<const Pair>) {}};
    return {Goal::Kind::any, at_least, problem_->has_twins};
}

std::uint64_t Solver::nodes() const
{
    return (search_ ? search_->nodes() + partition_->hidden_nodes() : 0) +
           (association_ ? association_->nodes() : 0) + (helpers_ ? helpers_->nodes() : 0);
}

void Solver::read(Progress& progress) const
{
    progress.best = score();
    progress.bound = upper_bound_;
    if (threads_ == 1 && options_.count)
        progress.solution_count = solution_count_;
    if (threads_ == 1 && search_ && search_->nodes() > 0)
        progress.done = search_->done();
}

/// From the top down. A search that aims too high fails at a fraction of the cost of the next, while one that
/// aims too low wanders. The steps grow where the cost does not.
void Solver::optimise()
{
    constexpr run::Work negligible = 100'000;
    std::size_t step = association_ ? upper_bound_ : 1;
    run::Work last_work = 0;
    while (incumbent_.size() < upper_bound_) {
        const std::size_t floor = upper_bound_ - std::min(step, upper_bound_);
        const run::Work before = watch_.spent();
        search({Goal::Kind::largest, static_cast<int>(floor) + 1, problem_->has_twins});
        upper_bound_ = std::max(floor, incumbent_.size());

        const run::Work work = watch_.spent() - before;
        step = work > negligible && work < last_work + last_work / 2 ? 2 * step : (step + 1) / 2;
        last_work = work;
    }
}

void Solver::search(const Goal& goal)
{
    constexpr run::Work turn = 200'000;
    const std::size_t enough = goal.kind == Goal::Kind::all   ? std::numeric_limits<std::size_t>::max()
                               : goal.kind == Goal::Kind::any ? static_cast<std::size_t>(goal.at_least)
                                                              : upper_bound_;
    search_->start(goal);
    for (const run::Work start = watch_.spent(); threads_ == 1 || watch_.spent() - start < run::solo_work;)
        if (take_turn(turn) || incumbent_.size() >= enough)
            return;

    if (!helpers_)
        helpers_.emplace(*problem_, threads_, association_ != nullptr, options_.seed, watch_);
    std::function<void(std::span<const Pair>, run::Watch&)> listen;
    if (options_.on_solution)
        listen = [this](std::span<const Pair> pairs, run::Watch& watch) { list(pairs, watch); };
    helpers_->finish({*search_, incumbent_, [this] { return take_turn(run::work_between_looks); }}, goal,
                     enough, listen);
}

/// True if the search is over.
bool Solver::take_turn(run::Work work)
{
    // The improver's share makes a stopped run worth more, and a finished one dearer.
    constexpr run::Work improver_share = 8;
    constexpr run::Work least_improver_turn = 25'000;
    const run::Work start = watch_.spent();
    const bool is_over = search_->run(work);
    const run::Work searched = watch_.spent();
    improver_credit_ += (searched - start) / improver_share;
    if (is_over || options_.count || improver_credit_ < least_improver_turn)
        return is_over;
    if (!improver_)
        improver_.emplace(*problem_, incumbent_, options_.seed, watch_);
    improver_->run(improver_credit_);
    improver_credit_ -= watch_.spent() - searched;
    return false;
}

void Solver::list(std::span<const Pair> pairs, run::Watch& watch)
{
    const Mapping mapping = problem_->mapping_of(pairs);
    if (const std::string fault = fault_in(instance_, mapping); !fault.empty())
        throw std::logic_error("a fault in gss: the search listed no common subgraph: " + fault);
    listing_([&] { options_.on_solution(mapping); });
    watch.spend(
        1000 + 10 * static_cast<run::Work>(instance_.first.vertex_count() + instance_.second.vertex_count()));
}

} // namespace gss::mcs
