#pragma once

#include "gss/run/random.hh"
#include "gss/run/watch.hh"
#include "mcs/search.hh"

#include <memory>
#include <vector>

namespace gss::mcs {

/// Large neighbourhood search. It keeps part of a mapping, bans one of the other items, and lets a short
/// exact search complete the mapping again. It moves on to any result that is no smaller, and starts afresh
/// when it is stuck.
class Improver {
public:
    Improver(const Problem& problem, Incumbent& incumbent, std::uint64_t seed, run::Watch& watch);

    /// Goes on for at least that much work, and offers what it finds.
    void run(run::Work work);

private:
    void start_afresh();
    void rebuild_part();
    void order_outwards();

    /// True if the search ended within its share of nodes.
    bool complete(std::size_t fresh_pairs);

    const Problem& problem_;
    Incumbent& incumbent_;
    run::Watch& watch_;
    run::Random random_;
    std::unique_ptr<Partition> partition_;
    Incumbent found_;
    Unobserved unobserved_;
    Search<Unobserved> search_;

    std::vector<Pair> current_;
    std::size_t best_seen_ = 0;

    /// How many pairs a round gives up. It follows what the short search can manage.
    std::size_t freed_ = 4;
    std::size_t rounds_in_vain_ = 0;

    /// For each left item, its place in `current_` while that is being ordered.
    std::vector<Item> places_;
};

} // namespace gss::mcs
