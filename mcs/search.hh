#pragma once

#include "gss/run/monitor.hh"
#include "mcs/association.hh"
#include "mcs/cube.hh"
#include "mcs/incumbent.hh"
#include "mcs/partial_mapping.hh"
#include "mcs/partition.hh"
#include "mcs/remainder.hh"

#include <algorithm>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace gss::mcs {

struct Goal {
    enum class Kind {
        largest, ///< the largest mapping, if it beats the incumbent
        any,     ///< one mapping
        all,     ///< every mapping
    };

    Kind kind;

    /// Smaller mappings are of no interest.
    int at_least;

    /// Whether to pass over mappings that do not take twins in order. Never with `all`.
    bool order_twins;

    /// With `all`: hears each of them.
    std::function<void(std::span<const Pair>)> on_solution{};
};

/// The events of a search. This observer compiles away.
struct Unobserved {
    /// Whether it must see every child, even one that a look ahead has shown to fail.
    static constexpr bool exhaustive = false;

    /// Enters a child, and returns from it. Just before the return, one of the next five closes the child.
    void branch(Pair /*pair*/) {}
    void backtrack() {}

    /// The classes are too small, or there are none.
    void bounded(const Partition& /*partition*/) {}

    /// The association graph has no clique of `need` pairs.
    void lacks_clique(Association& /*association*/, int /*need*/) {}

    /// The child's item on that side follows a twin that has no earlier partner.
    void out_of_order(Side /*side*/) {}

    /// The mapped vertices make this pair of edges common, and its child has been searched.
    void implied(Pair /*pair*/) {}

    /// Its one child has been searched, and the others lie outside the cube.
    void confined() {}

    /// All children of the branch have been searched, so its item is left out, and then its later twins.
    void reject() {}
    void reject_twin(Side /*side*/, Item /*item*/) {}

    /// Items were left out because no path of live items joins them to the mapping.
    void cut_off(const Partition& /*partition*/) {}

    /// The node's mapping has been counted.
    void solution(std::span<const Pair> /*pairs*/) {}
};

/// Branch and bound. A node maps one item to each of its partners in turn, then leaves it out and goes on
/// with another. The path is kept in frames, since it can be as long as a graph is large, and so that the
/// search can pause.
template <class Observer>
class Search {
public:
    /// With an association graph, the clique solver bounds each node too, and where it can, solves it.
    Search(const Problem& problem, Partition& partition, Association* association, Incumbent& incumbent,
           run::Watch& watch, Observer& observer)
        : problem_(problem), partition_(partition), association_(association), incumbent_(incumbent),
          watch_(watch), observer_(observer), mapping_(problem)
    {
    }

    /// Turns to the mappings that hold the `fixed` pairs.
    void start(Goal goal, std::span<const Pair> fixed = {})
    {
        return_to_root(std::move(goal));
        frames_.emplace_back();
        for (const Pair pair : fixed) {
            mapping_.push(pair);
            partition_.descend(pair);
        }
        count_solution();
    }

    /// Turns to the mappings in the cube. Unless they are counted, it may find others too.
    void start_within(Goal goal, const Cube& cube)
    {
        return_to_root(std::move(goal));
        for (const Pair pair : cube.chosen) {
            frames_.push_back({.rest = Rest::given_away});
            observer_.branch(pair);
            mapping_.push(pair);
            partition_.descend(pair);
        }
        Frame& frame = frames_.emplace_back();
        count_solution();
        if (std::optional<HalfBranch> half = apply_bars(cube, mapping_, partition_, watch_)) {
            inherit(frame, half->branch, std::move(half->partners));
            frame.reversal = half->reversal;
        }
    }

    /// Instead of `run`: the pairs that the next branch would try. Each is reversed only after it has been
    /// tried as it is.
    std::vector<Pair> first_branches()
    {
        while (!frames_.back().branch && find_implied(frames_.back()))
            descend(*frames_.back().implied);
        Frame& frame = frames_.back();
        if (!frame.branch && partition_.bound() > 0)
            if (const std::optional<Branch> branch =
                    partition_.choose(std::min(need(), partition_.bound()), true))
                inherit(frame, *branch, untried_partners(partition_, *branch, {}));
        std::vector<Pair> pairs;
        for (std::optional<Pair> pair; frame.branch && (pair = next_pair(frame));)
            pairs.push_back(*pair);
        return pairs;
    }

    /// Turns to what another search has split off. What that had ruled out by looking ahead is found again.
    void resume(Goal goal, const Remainder& part)
    {
        return_to_root(std::move(goal));
        trail_ = part.trail.items;
        for (const auto [first_left_out, first_tried] : part.trail.parts) {
            if (!frames_.empty()) {
                mapping_.push(part.pairs[mapping_.size()]);
                partition_.descend(mapping_.pairs().back());
            }
            for (std::size_t i = first_left_out; i < first_tried; ++i)
                partition_.remove(trail_[i].side, trail_[i].item);
            frames_.push_back(
                {.first_left_out = first_left_out, .first_tried = first_tried, .rest = Rest::given_away});
        }
        Frame& frame = frames_.back();
        inherit(frame, part.branch,
                untried_partners(partition_, part.branch, std::span(trail_).subspan(frame.first_tried)));
        frame.reversal = part.reversal;
    }

    /// Gives away all but the current child of the highest node that still has its other branches. The search
    /// was started with no fixed pairs.
    std::optional<Remainder> split()
    {
        Remainder::Trail trail;
        for (std::size_t depth = 0; depth + 1 < frames_.size(); ++depth) {
            Frame& frame = frames_[depth];
            trail.parts.push_back({frame.first_left_out, frame.first_tried});
            if (!frame.branch || frame.rest == Rest::given_away)
                continue;
            frame.rest = Rest::given_away;
            trail.items.assign(trail_.begin(), trail_.begin() + static_cast<std::ptrdiff_t>(
                                                                    frames_[depth + 1].first_left_out));
            const auto pairs = mapping_.pairs().first(depth);
            return Remainder{{pairs.begin(), pairs.end()}, std::move(trail), *frame.branch, frame.reversal};
        }
        return {};
    }

    /// True if the search is over, and false if it has paused after that much work.
    bool run(run::Work work = std::numeric_limits<run::Work>::max())
    {
        const run::Work before = watch_.spent();
        const bool in_time = run::completes([&] {
            while (!is_over() && watch_.spent() - before < work)
                step();
        });
        incumbent_.offer(mapping_.pairs());
        if (!in_time)
            throw run::Stopped{};
        return is_over();
    }

    [[nodiscard]] std::uint64_t nodes() const { return nodes_; }

    /// A guess: an item's partners cost the same, and together as much as leaving it out.
    [[nodiscard]] double done() const
    {
        double done = 0;
        double share = 1;
        for (std::size_t depth = 0; depth + 1 < frames_.size() && depth < gauged_depth_; ++depth) {
            const Frame& frame = frames_[depth];
            for (std::size_t i = frame.first_left_out; i < frame.first_tried; ++i)
                done += share /= 2;
            share /= 2 * static_cast<double>(partner_counts_[depth]);
            done += share * (static_cast<double>(frames_[depth + 1].first_left_out - frame.first_tried) - 1);
        }
        return done;
    }

private:
    /// Whose a node's other branches are.
    enum class Rest { own, inherited, given_away };

    struct Frame {
        std::optional<Branch> branch{};

        /// The last pair, the other way round, if that is still to be tried.
        std::optional<Pair> reversal{};

        /// The node's only child, if the mapped vertices leave it no choice.
        std::optional<Pair> implied{};

        /// So many of the mapping's spanned edges are mapped or dead.
        std::size_t spanned_settled = 0;

        /// Its part of the trail.
        std::size_t first_left_out = 0;
        std::size_t first_tried = 0;

        Rest rest = Rest::own;
    };

    void return_to_root(Goal goal)
    {
        goal_ = std::move(goal);
        frames_.clear();
        trail_.clear();
        partition_.reset();
        while (mapping_.size() > 0)
            mapping_.pop();
    }

    void inherit(Frame& frame, Branch branch, std::vector<Item> partners)
    {
        frame.branch = branch;
        frame.rest = Rest::inherited;
        inherited_ = std::move(partners);
    }

    void step()
    {
        Frame& frame = frames_.back();
        if (frame.implied) {
            observer_.implied(*frame.implied);
            close();
        }
        else if (frame.rest == Rest::given_away) {
            observer_.confined();
            close();
        }
        else if (!frame.branch)
            open(frame);
        else if (const std::optional<Pair> pair = next_pair(frame))
            descend(*pair);
        else
            reject(frame);
    }

    /// Bounds the node, and finds it a branch or closes it.
    void open(Frame& frame)
    {
        if (problem_.connected && mapping_.size() > 0 && is_promising() && partition_.cut_off())
            observer_.cut_off(partition_);
        if (is_promising()) {
            if (association_ != nullptr && need() > 0 && is_settled_by_cliques())
                return close();
            if (find_implied(frame))
                return descend(*frame.implied);
            frame.branch = partition_.choose(need(), Observer::exhaustive);
            if (frame.branch && frames_.size() <= gauged_depth_)
                partner_counts_[frames_.size() - 1] = untried_partners(partition_, *frame.branch, {}).size();
            if (frame.branch)
                return;
        }
        observer_.bounded(partition_);
        close();
    }

    std::optional<Pair> next_pair(Frame& frame)
    {
        if (frame.reversal)
            return std::exchange(frame.reversal, {});
        const Item partner = frame.rest == Rest::own ? partition_.next_partner(need(), Observer::exhaustive)
                                                     : next_inherited();
        if (partner == no_item)
            return {};
        trail_.push_back({opposite(frame.branch->side), partner});
        const Pair pair = frame.branch->with(partner);
        if (!problem_.edges)
            return pair;
        const Pair reversed{pair.items, true};
        if (!mapping_.admits(pair))
            return reversed;
        if (mapping_.admits(reversed))
            frame.reversal = reversed;
        return pair;
    }

    Item next_inherited()
    {
        if (inherited_.empty())
            return no_item;
        const Item partner = inherited_.back();
        inherited_.pop_back();
        return partner;
    }

    void descend(Pair pair)
    {
        observer_.branch(pair);
        for (const Side side : {left, right})
            if (goal_.order_twins && breaks_order(side, pair)) {
                observer_.out_of_order(side);
                return observer_.backtrack();
            }
        ++nodes_;
        frames_.push_back({.spanned_settled = frames_.back().spanned_settled,
                           .first_left_out = trail_.size(),
                           .first_tried = trail_.size()});
        mapping_.push(pair);
        partition_.descend(pair);
        count_solution();
    }

    void close()
    {
        incumbent_.offer(mapping_.pairs());
        trail_.resize(frames_.back().first_left_out);
        frames_.pop_back();
        if (frames_.empty())
            return;
        mapping_.pop();
        partition_.ascend();
        observer_.backtrack();
    }

    void reject(Frame& frame)
    {
        const auto [side, item] = *std::exchange(frame.branch, {});
        frame.rest = Rest::own;
        trail_.resize(frame.first_tried);
        leave_out(frame, side, item);
        observer_.reject();
        const Items& items = problem_.sides[side];
        for (Item twin = item + 1; goal_.order_twins && twin < items.size() && items[twin].follows_twin &&
                                   partition_.first_partner(side, twin) != no_item;
             ++twin) {
            leave_out(frame, side, twin);
            observer_.reject_twin(side, twin);
        }
    }

    void leave_out(Frame& frame, Side side, Item item)
    {
        partition_.remove(side, item);
        trail_.push_back({side, item});
        ++frame.first_tried;
    }

    /// The partners of twins increase, and twins that are left out come last. Some symmetry turns any mapping
    /// into one that obeys this on both sides at once.
    [[nodiscard]] bool breaks_order(Side side, Pair pair) const
    {
        const Item item = pair.items[side];
        if (!problem_.sides[side][item].follows_twin)
            return false;
        const Item taken = mapping_.partner(side, item - 1);
        return (taken != no_item ? taken : partition_.first_partner(side, item - 1)) >=
               pair.items[opposite(side)];
    }

    /// A live edge whose ends are both mapped is common already, and has one partner.
    bool find_implied(Frame& frame)
    {
        while (frame.spanned_settled < mapping_.spanned().size()) {
            const Item edge = mapping_.spanned()[frame.spanned_settled++];
            if (const Item partner = partition_.first_partner(left, edge); partner != no_item) {
                frame.implied = Pair{{edge, partner}, !mapping_.admits({{edge, partner}})};
                return true;
            }
        }
        return false;
    }

    /// A clique need not be connected, and there is no asking for all of them. Then it only bounds the node.
    bool is_settled_by_cliques()
    {
        association_->load(partition_, mapping_);
        if (!problem_.connected && goal_.kind != Goal::Kind::all)
            association_->extend(need(), goal_.kind == Goal::Kind::any, incumbent_);
        else if (association_->has_clique(need()))
            return false;
        observer_.lacks_clique(*association_, need());
        return true;
    }

    void count_solution()
    {
        if (goal_.kind == Goal::Kind::all && need() <= 0 && !mapping_.omits_common_edge()) {
            goal_.on_solution(mapping_.pairs());
            observer_.solution(mapping_.pairs());
        }
    }

    /// How many more pairs the node's mapping needs.
    [[nodiscard]] int need() const
    {
        const auto size = static_cast<int>(mapping_.size());
        if (goal_.kind != Goal::Kind::largest)
            return goal_.at_least - size;
        return std::max({goal_.at_least, static_cast<int>(incumbent_.size()) + 1, size + 1}) - size;
    }

    [[nodiscard]] bool is_promising() const { return partition_.bound() >= std::max(need(), 1); }

    [[nodiscard]] bool is_over() const
    {
        return frames_.empty() ||
               (goal_.kind == Goal::Kind::any &&
                static_cast<int>(std::max(mapping_.size(), incumbent_.size())) >= goal_.at_least);
    }

    const Problem& problem_;
    Partition& partition_;
    Association* association_;
    Incumbent& incumbent_;
    run::Watch& watch_;
    Observer& observer_;
    Goal goal_{};
    PartialMapping mapping_;
    std::vector<Frame> frames_;

    /// As in Remainder.
    std::vector<Branch> trail_;

    /// The partners that are left to the node whose branch was inherited.
    std::vector<Item> inherited_;

    std::uint64_t nodes_ = 0;

    /// For `done`, of the first frames' branches.
    std::array<std::size_t, 2> partner_counts_{1, 1};
    std::size_t gauged_depth_ = run::Monitor::is_heard() ? partner_counts_.size() : 0;
};

} // namespace gss::mcs
