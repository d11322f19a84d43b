#include "mcs/list_partition.hh"

#include <algorithm>
#include <functional>
#include <limits>
#include <ranges>
#include <utility>

namespace gss::mcs {

namespace {

class ListPartition final : public Partition {
public:
    ListPartition(const Problem& problem, run::Watch& watch) : problem_(problem), watch_(watch) {}

    void reset() override
    {
        classes_.assign(problem_.colours, {});
        live_.clear();
        trail_.clear();
        nodes_.assign(1, {});
        bound_ = 0;
        for (const Side side : {left, right})
            sort_by_colour(side);
    }

    void descend(Pair pair) override
    {
        nodes_.push_back({.trail = trail_.size(), .classes = classes_.size()});
        for (const Side side : {left, right})
            move(side, pair.items[side], no_class);
        for (const auto [a, u] : problem_.ends_of(pair))
            split({problem_.sides[left].links[a], problem_.sides[right].links[u]});
    }

    void ascend() override
    {
        for (; trail_.size() > nodes_.back().trail; trail_.pop_back()) {
            const auto [side, item, from] = trail_.back();
            if (const Number to = std::exchange(class_of_[side][item], from); to != no_class)
                resize(to, side, -1);
            resize(from, side, +1);
        }
        classes_.resize(nodes_.back().classes);
        nodes_.pop_back();
    }

    void remove(Side side, Item item) override { move(side, item, no_class); }

    /// A search of the graph would cost more than all else at a node. So this acts only when no class is next
    /// to the mapping.
    bool cut_off() override
    {
        if (live_.empty() || std::ranges::any_of(live_, [&](Number c) { return touches_mapping(c); }))
            return false;
        while (!live_.empty()) {
            remove(left, members(live_.back(), left).back());
            watch_.spend(move_work);
        }
        return true;
    }

    [[nodiscard]] int bound() const override { return bound_; }

    [[nodiscard]] Item first_partner(Side side, Item item) const override
    {
        const Number own = class_of_[side][item];
        return own == no_class || classes_[own].bound() == 0 ? no_item
                                                             : next_member(own, opposite(side), 0, 0);
    }

    void describe(Classes& classes) const override
    {
        classes.clear();
        for (const Number c : live_)
            for (const Side side : {left, right}) {
                for (const Item item : members(c, side))
                    classes.add(item);
                classes.end_side();
            }
    }

    /// McSplit's rule: the class whose larger side is smallest. Of its smaller side, the most prominent item.
    std::optional<Branch> choose(int /*need*/, bool /*exhaustive*/) override
    {
        // More finds a smaller class, but a sparse graph can have as many classes as vertices.
        constexpr unsigned most_considered = 256;
        const bool must_touch = problem_.connected && nodes_.size() > 1;
        Number best = no_class;
        unsigned considered = 0;
        for (const Number c : std::views::reverse(live_)) {
            if (must_touch && !touches_mapping(c))
                continue;
            if (best == no_class || classes_[c].breadth() < classes_[best].breadth())
                best = c;
            if (++considered == most_considered || classes_[best].breadth() == 1)
                break;
        }
        watch_.spend(20 + 2 * run::Work{considered});
        if (best == no_class)
            return {};

        const Side side = classes_[best].size[left] <= classes_[best].size[right] ? left : right;
        Node& node = nodes_.back();
        node.branch = {side, next_member(best, side, 0, 0)};

        // An item's likeliest partners are as prominent as itself.
        const auto& others = problem_.sides[opposite(side)].records;
        const auto alike = std::ranges::lower_bound(others, problem_.sides[side][node.branch.item].prominence,
                                                    std::greater{}, &Items::Record::prominence);
        node.origin = static_cast<Item>(static_cast<std::size_t>(alike - others.begin()) % others.size());
        node.passed = 0;
        return node.branch;
    }

    Item next_partner(int /*need*/, bool /*exhaustive*/) override
    {
        Node& node = nodes_.back();
        const Side side = opposite(node.branch.side);
        const Item partner =
            next_member(class_of_[node.branch.side][node.branch.item], side, node.origin, node.passed);
        if (partner != no_item)
            node.passed = distance(side, node.origin, partner) + 1;
        return partner;
    }

private:
    using Number = std::uint32_t;
    static constexpr Number no_class = std::numeric_limits<Number>::max();
    static constexpr run::Work move_work = 20;

    /// A range of each side's items. A class that is split off takes the end of its parent's ranges.
    struct Class {
        Item start[2] = {};
        Item size[2] = {};

        /// Where it stands in `live_`, if it does.
        Number place = 0;

        /// The class that was last split off, and by which round of splitting.
        Number offshoot = no_class;
        std::uint64_t round = 0;

        [[nodiscard]] int bound() const { return static_cast<int>(std::min(size[left], size[right])); }
        [[nodiscard]] Item breadth() const { return std::max(size[left], size[right]); }
    };

    struct Move {
        Side side;
        Item item;
        Number from;
    };

    struct Node {
        /// Their sizes at the parent.
        std::size_t trail = 0;
        std::size_t classes = 0;

        /// The branch's partners are taken in a circle from `origin`, of which so many places are passed.
        Branch branch{};
        Item origin = 0;
        Item passed = 0;
    };

    void sort_by_colour(Side side)
    {
        const Items& items = problem_.sides[side];
        watch_.spend(move_work * (run::Work{items.size()} + problem_.colours));
        std::vector<Item> sizes(problem_.colours);
        for (const Items::Record& record : items.records)
            ++sizes[record.colour];
        for (Number c = 1; c < problem_.colours; ++c)
            classes_[c].start[side] = classes_[c - 1].start[side] + sizes[c - 1];
        for (auto* list : {&items_[side], &places_[side], &class_of_[side]})
            list->resize(items.size());
        for (Item item = 0; item < items.size(); ++item) {
            const Number c = class_of_[side][item] = items[item].colour;
            places_[side][item] = classes_[c].start[side] + classes_[c].size[side];
            items_[side][places_[side][item]] = item;
            resize(c, side, +1);
        }
    }

    [[nodiscard]] bool touches_mapping(Number c) const { return c >= problem_.colours; }

    [[nodiscard]] std::span<const Item> members(Number c, Side side) const
    {
        return std::span(items_[side]).subspan(classes_[c].start[side], classes_[c].size[side]);
    }

    [[nodiscard]] Item distance(Side side, Item origin, Item item) const
    {
        return item >= origin ? item - origin : item + (problem_.sides[side].size() - origin);
    }

    /// The first member on the circle from `origin` that is at least `passed` places on.
    [[nodiscard]] Item next_member(Number c, Side side, Item origin, Item passed) const
    {
        // In a large class one is soon met by walking the circle, and a small class is soon read.
        const Item total = problem_.sides[side].size();
        const auto all = members(c, side);
        const auto at = [&](Item steps) {
            return steps < total - origin ? origin + steps : steps - (total - origin);
        };
        Item steps = passed;
        if (all.size() * all.size() > total) {
            while (steps < total && class_of_[side][at(steps)] != c)
                ++steps;
            watch_.spend(1 + steps - passed);
        }
        else {
            steps = total;
            for (const Item item : all)
                if (const Item away = distance(side, origin, item); away >= passed)
                    steps = std::min(steps, away);
            watch_.spend(static_cast<run::Work>(all.size()));
        }
        return steps == total ? no_item : at(steps);
    }

    void resize(Number c, Side side, int change)
    {
        Class& own = classes_[c];
        const int before = own.bound();
        own.size[side] += static_cast<Item>(change);
        bound_ += own.bound() - before;
        if (before == 0 && own.bound() > 0) {
            own.place = static_cast<Number>(live_.size());
            live_.push_back(c);
        }
        else if (before > 0 && own.bound() == 0) {
            classes_[live_.back()].place = own.place;
            live_[own.place] = live_.back();
            live_.pop_back();
        }
    }

    void move(Side side, Item item, Number to)
    {
        const Number from = std::exchange(class_of_[side][item], to);
        const Item last = classes_[from].start[side] + classes_[from].size[side] - 1;
        const Item displaced = std::exchange(items_[side][last], item);
        items_[side][places_[side][item]] = displaced;
        places_[side][displaced] = places_[side][item];
        places_[side][item] = last;
        resize(from, side, -1);
        if (to != no_class) {
            classes_[to].start[side] = last;
            resize(to, side, +1);
        }
        trail_.push_back({side, item, from});
    }

    /// One kind of link at a time, so that each offshoot is one range.
    void split(std::array<std::span<const Link>, 2> links)
    {
        watch_.spend(move_work * static_cast<run::Work>(2 + links[left].size() + links[right].size()));
        const auto next_kind = [&](Side side) {
            return links[side].empty() ? std::numeric_limits<std::uint64_t>::max() : links[side][0].kind;
        };
        while (!links[left].empty() || !links[right].empty()) {
            const std::uint64_t kind = std::min(next_kind(left), next_kind(right));
            ++round_;
            for (const Side side : {left, right})
                for (; next_kind(side) == kind; links[side] = links[side].subspan(1))
                    split_off(side, links[side][0].item);
        }
    }

    void split_off(Side side, Item item)
    {
        const Number from = class_of_[side][item];
        if (from == no_class)
            return;
        if (classes_[from].round != round_) {
            if (classes_[from].bound() == 0)
                return;
            classes_[from].round = round_;
            classes_[from].offshoot = static_cast<Number>(classes_.size());
            classes_.emplace_back();
        }
        move(side, item, classes_[from].offshoot);
    }

    const Problem& problem_;
    run::Watch& watch_;

    /// Each side's items class by class, and for each item its place among them and its class.
    std::vector<Item> items_[2];
    std::vector<Item> places_[2];
    std::vector<Number> class_of_[2];

    std::vector<Class> classes_;
    std::vector<Number> live_;
    std::vector<Move> trail_;
    std::vector<Node> nodes_;
    std::uint64_t round_ = 0;
    int bound_ = 0;
};

} // namespace

std::unique_ptr<Partition> make_list_partition(const Problem& problem, run::Watch& watch)
{
    return std::make_unique<ListPartition>(problem, watch);
}

} // namespace gss::mcs
