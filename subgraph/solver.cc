#include "subgraph/solver.hh"

#include "subgraph/bit_search.hh"
#include "subgraph/light_order.hh"
#include "subgraph/refutation.hh"

#include <limits>
#include <numeric>

namespace gss::subgraph {

namespace {

/// With several threads: the turns that are taken alone, and those that make the shortest round. Longer
/// rounds start fewer threads, and delay the next stage.
constexpr double solo_turns = 10;
constexpr double least_round_turns = 20;

Experience first_experience(const Problem& problem, std::uint64_t seed)
{
    Experience experience{.weights = {}, .random = run::Random(seed)};
    for (Vertex a = 0; a < problem.pattern.size(); ++a)
        experience.weights.push_back(1 + static_cast<std::uint32_t>(problem.pattern.degree(a)));
    return experience;
}

} // namespace

Solver::Stage::Stage(Solver& solver, Tier its_tier, Relations its_relations)
    : tier(its_tier), relations(std::move(its_relations)), rows(solver.problem_, relations, solver.watch_),
      filter(solver.problem_, rows, *solver.domains_, solver.watch_)
{
    search = make_constraint_search(
        {solver.problem_, *solver.domains_, rows, solver.experience_, solver.tally_, solver.watch_});
}

Solver::Solver(const Instance& instance, const Strategy& strategy, std::uint64_t seed, unsigned threads,
               bool will_refute, Tally& tally, run::Watch& watch)
    : instance_(instance), strategy_(strategy), seed_(seed), threads_(threads), will_refute_(will_refute),
      tally_(tally), watch_(watch), problem_(instance, watch), order_(light_order(problem_, watch)),
      light_(problem_, order_, tally, watch, unobserved_), experience_(first_experience(problem_, seed)),
      restarts_{strategy.restart_unit, instance.question.count}
{
}

void Solver::solve()
{
    // A search that restarts has no share to tell.
    const run::GaugeOf gauge([&](Progress& progress) {
        if (shared_)
            progress.done.reset();
        else if (!progress.done && (!stage_ || instance_.question.count))
            progress.done = light_.done();
    });
    do {
        build_what_is_due();
        last_ = next_technique();
        // A turn of a count with domains never ends, so it must not begin alone.
        const bool is_long = total_work() >= solo_turns * static_cast<double>(strategy_.turn) ||
                             (last_ == Technique::constraint_search && instance_.question.count);
        if (threads_ > 1 && is_long && !shared_)
            shared_.emplace(problem_, order_, threads_, light_.remainder(), experience_, tally_, watch_);
    } while (!take_turn(last_));
}

proof::ConstraintId Solver::refute(const Model& model, Citations& cite, proof::ProofLog& log)
{
    if (last_ == Technique::cliques)
        return cliques_->refute(problem_, model, cite, log, watch_);

    const Knowledge knowledge{problem_, domains_ ? &*domains_ : nullptr, stage_ ? &stage_->rows : nullptr,
                              problem_.target.size() <= strategy_.lemma_limit, strategy_.lemma_room};
    Refutation refutation(knowledge, model, cite, log, watch_);
    Tally all{.wanted = ConstraintSearch::to_the_end};
    if (last_ == Technique::light_search) {
        LightSearch search(problem_, order_, all, watch_, refutation);
        if (domains_)
            search.heed(*domains_);
        const run::GaugeOf gauge([&](Progress& progress) { progress.done = search.done(); });
        search.run();
    }
    else {
        Experience experience{.weights = shared_ ? shared_->weights() : experience_.weights};
        BitSearch<any_width, Refutation&> search({problem_, *domains_, stage_->rows, experience, all, watch_},
                                                 refutation);
        for (std::uint64_t run = 1; !search.run(restarts_.failures_in(run), ValueOrder::increasing, nullptr);)
            ++run;
    }
    return refutation.contradiction();
}

void Solver::build_what_is_due()
{
    if (is_last_stage_ || !is_due(1))
        return;
    if (!costs_)
        costs_.emplace(problem_, watch_);
    is_last_stage_ = !costs_->is_feasible();
    for (const Tier tier : {Tier::distance, Tier::paths, Tier::links}) {
        if (is_last_stage_ || (stage_ && stage_->tier == tier))
            return;
        if (tier > strategy_.last_tier || !is_due(costs_->of(tier)))
            continue;
        Relations relations(problem_, tier, watch_);
        const bool fits = relations.kinds().size() * words_for(problem_.target.size()) <= Rows::most_words;
        is_last_stage_ = !fits || tier == strategy_.last_tier;
        if (!fits)
            return;
        if (!domains_)
            light_.heed(domains_.emplace(problem_, will_refute_, watch_));
        if (shared_)
            shared_->leave_stage();
        stage_.reset();
        stage_ = std::make_unique<Stage>(*this, tier, std::move(relations));
        return;
    }
}

bool Solver::is_due(double cost) const
{
    return !strategy_.uses_light_search || total_work() > cost * strategy_.patience;
}

double Solver::total_work() const
{
    return std::accumulate(work_.begin(), work_.end(), 0.0);
}

run::Work Solver::round_work() const
{
    return static_cast<run::Work>(
        std::max(least_round_turns * static_cast<double>(strategy_.turn), total_work() / 8));
}

/// The clique solver takes what work it needs. Its proofs cite every non-edge, which a large target has too
/// many of.
bool Solver::wants_cliques() const
{
    constexpr Vertex most_to_refute = 2000;
    return strategy_.uses_cliques && !cliques_ &&
           (!will_refute_ || problem_.target.size() <= most_to_refute) &&
           is_due(100 * static_cast<double>(problem_.target.ends.size())) && CliquePattern::suits(instance_);
}

/// A count can change hands only once. So it waits until the filters are complete, and stays with the light
/// search while that finds solutions for less than a few nodes with domains would cost.
bool Solver::is_time_to_count_with_domains() const
{
    const double node = 100 + problem_.pattern.size() * static_cast<double>(stage_->rows.width());
    return is_last_stage_ && (!strategy_.uses_root_filter || stage_->filter.is_settled()) &&
           is_due(4 * node * static_cast<double>(tally_.solutions));
}

/// The one that is furthest behind its share.
Solver::Technique Solver::next_technique() const
{
    if (wants_cliques())
        return Technique::cliques;
    if (!stage_)
        return Technique::light_search;

    // The light search's nodes are far cheaper than the others' only where domains are long.
    const double light_share = std::min(static_cast<double>(stage_->rows.width()) / 32, 1.0);
    const bool filters = strategy_.uses_root_filter && !stage_->filter.is_settled();
    const std::array shares{strategy_.uses_light_search ? light_share : 0, filters ? 1.0 : 0,
                            !instance_.question.count || is_time_to_count_with_domains() ? 1.0 : 0};
    std::size_t best = 0;
    for (std::size_t i = 1; i < shares.size(); ++i)
        if (shares[best] == 0 || (shares[i] > 0 && work_[i] * shares[best] < work_[best] * shares[i]))
            best = i;
    return static_cast<Technique>(best);
}

bool Solver::take_turn(Technique technique)
{
    const run::Work before = watch_.spent();
    bool is_settled = false;
    switch (technique) {
    case Technique::light_search:
        is_settled = shared_ ? shared_->run_light(domains_ ? &*domains_ : nullptr, round_work())
                             : light_.run(strategy_.turn);
        break;
    case Technique::root_filter:
        stage_->filter.run(strategy_.turn);
        break;
    case Technique::constraint_search:
        is_settled = run_constraint_search();
        break;
    case Technique::cliques:
        is_settled = run_clique_solver();
        break;
    }
    work_[static_cast<std::size_t>(technique)] += static_cast<double>(watch_.spent() - before);
    return is_settled;
}

bool Solver::run_constraint_search()
{
    if (tally_.solutions > 0)
        tally_.is_old = [this](Images images) {
            return shared_ ? shared_->has_passed(images) : light_.has_passed(images);
        };
    if (shared_)
        return shared_->run_with_domains(*domains_, stage_->relations, restarts_,
                                         restarts_.is_count ? std::numeric_limits<run::Work>::max()
                                                            : round_work());
    return stage_->search->run(restarts_.failures_in(++experience_.runs), restarts_.order(), nullptr);
}

/// A count is settled only by a no.
bool Solver::run_clique_solver()
{
    const auto images = cliques_.emplace(instance_, seed_, threads_, watch_).solve();
    tally_.nodes += cliques_->nodes();
    if (images && !instance_.question.count)
        tally_.take(*images);
    return !images || !instance_.question.count;
}

} // namespace gss::subgraph
