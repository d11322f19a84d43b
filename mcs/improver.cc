#include "mcs/improver.hh"

#include <algorithm>

namespace gss::mcs {

Improver::Improver(const Problem& problem, Incumbent& incumbent, std::uint64_t seed, run::Watch& watch)
    : problem_(problem), incumbent_(incumbent), watch_(watch), random_(seed),
      partition_(make_partition(problem, watch)),
      search_(problem, *partition_, nullptr, found_, watch, unobserved_),
      places_(problem.sides[left].size(), no_item)
{
}

void Improver::run(run::Work work)
{
    // Patience deepens one mapping, and costs the chance of a better start.
    constexpr std::size_t patience_per_pair = 2;
    for (const run::Work before = watch_.spent(); watch_.spent() - before < work;) {
        if (incumbent_.size() > best_seen_ && best_seen_ > 0)
            current_.assign(incumbent_.pairs().begin(), incumbent_.pairs().end());
        const bool in_time = run::completes([&] {
            if (current_.size() < 2 || rounds_in_vain_ > patience_per_pair * current_.size())
                start_afresh();
            else
                rebuild_part();
        });
        incumbent_.offer(found_.pairs());
        if (!in_time)
            throw run::Stopped{};
        best_seen_ = incumbent_.size();
        rounds_in_vain_ = found_.size() > current_.size() ? 0 : rounds_in_vain_ + 1;
        if (found_.size() >= current_.size())
            current_.assign(found_.pairs().begin(), found_.pairs().end());
    }
}

/// The first time as the exact search would, and then from a random pair.
void Improver::start_afresh()
{
    const Goal goal{Goal::Kind::largest, 0, false};
    current_.clear();
    found_.clear();
    search_.start(goal);
    const auto most = static_cast<std::size_t>(partition_->bound());
    if (best_seen_ > 0) {
        Classes classes;
        partition_->describe(classes);
        const std::size_t c = random_.below(static_cast<std::uint32_t>(classes.size()));
        Pair pair;
        for (const Side side : {left, right})
            pair.items[side] = classes.members(
                c, side)[random_.below(static_cast<std::uint32_t>(classes.members(c, side).size()))];
        pair.reversed = !PartialMapping(problem_).admits(pair);
        search_.start(goal, {&pair, 1});
    }
    complete(most);
}

void Improver::rebuild_part()
{
    // A connected mapping must keep a connected part. Otherwise scattered changes are worth trying too.
    random_.shuffle(std::span(current_));
    if (problem_.connected || random_.chance(0.5))
        order_outwards();
    freed_ = std::min(freed_, current_.size() - 1);
    const std::size_t kept = current_.size() - freed_;
    found_.clear();
    search_.start({Goal::Kind::largest, static_cast<int>(current_.size()), false},
                  std::span(current_).first(kept));
    const Side side = random_.chance(0.5) ? left : right;
    partition_->remove(side, current_[kept + random_.below(static_cast<std::uint32_t>(freed_))].items[side]);
    const std::size_t change = 1 + freed_ / 16;
    freed_ = complete(freed_) ? freed_ + change : std::max<std::size_t>(freed_ - change, 1);
}

/// Breadth first from the first pair, and from the next whenever that runs out.
void Improver::order_outwards()
{
    for (std::size_t i = 0; i < current_.size(); ++i)
        places_[current_[i].items[left]] = static_cast<Item>(i);
    std::vector<Pair> ordered;
    const auto visit = [&](Item a) {
        watch_.spend(10);
        if (places_[a] != no_item)
            ordered.push_back(current_[std::exchange(places_[a], no_item)]);
    };
    std::size_t next = 0;
    for (const Pair start : current_)
        for (visit(start.items[left]); next < ordered.size(); ++next)
            problem_.sides[left].for_each_neighbour(ordered[next].items[left], visit);
    current_ = std::move(ordered);
}

bool Improver::complete(std::size_t fresh_pairs)
{
    // More lets a round change more of the mapping, and makes for fewer rounds.
    constexpr std::size_t nodes_per_pair = 3;
    constexpr run::Work slice = 1000;
    for (const std::uint64_t before = search_.nodes();
         search_.nodes() - before < nodes_per_pair * fresh_pairs;)
        if (search_.run(slice + 10 * static_cast<run::Work>(fresh_pairs + current_.size())))
            return true;
    return false;
}

} // namespace gss::mcs
