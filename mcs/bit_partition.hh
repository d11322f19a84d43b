#pragma once

#include "gss/bits/buffer.hh"
#include "mcs/branching.hh"
#include "mcs/lookahead.hh"
#include "mcs/partition.hh"
#include "mcs/probe.hh"

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

GSS_BEGIN_TARGET
namespace gss::mcs::inline GSS_TARGET {

/// Each class is a pair of bit sets, and each node has its own copy of the live classes.
template <unsigned N>
class BitPartition final : public Partition {
public:
    BitPartition(const Problem& problem, run::Watch& watch)
        : lookahead_(problem), splitter_(problem), probe_(splitter_, watch), problem_(problem), watch_(watch),
          classes_((N + 4) * (N + 2) / 2), nodes_(N + 1)
    {
    }

    void reset() override
    {
        node_ = nodes_.data();
        node_->classes = classes_.data();
        node_->frontier = problem_.connected ? Set{} : ~Set{};
        std::vector<Class> colours(problem_.colours, Class{});
        for (const Side side : {left, right})
            for (Item item = 0; item < problem_.sides[side].size(); ++item)
                colours[problem_.sides[side][item].colour].sides[side].insert(item);
        Parts parts{node_->classes};
        for (const Class& colour : colours)
            parts.add_if_live(colour);
        node_->hold(parts);
    }

    void descend(Pair pair) override
    {
        const Node& parent = *node_++;
        node_->classes = parent.classes + parent.count;
        node_->frontier = parent.frontier | splitter_.left_neighbours(pair.items[left]);
        const unsigned ends = problem_.edges ? 2 : 1;
        std::span<const Class> source = parent.live();
        Parts parts{};
        for (unsigned end = 0; end < ends; ++end) {
            Class* const out = end + 1 < ends ? half_split_ : node_->classes;
            parts = splitter_.split(source, pair.items, {end, pair.reversed ? 1 - end : end}, out);
            source = {out, parts.end};
        }
        node_->hold(parts);
        watch_.spend(30 + 4 * static_cast<run::Work>(parent.count));
    }

    void ascend() override { --node_; }

    void remove(Side side, Item item) override
    {
        Class& own = *class_of(side, item);
        node_->bound -= own.bound();
        own.sides[side].erase(item);
        node_->bound += own.bound();
        if (!own.is_live())
            own = node_->classes[--node_->count];
    }

    bool cut_off() override
    {
        Set unreached{};
        for (const Class& each : node_->live())
            unreached |= each.sides[left];
        for (Set fresh = node_->frontier & unreached; fresh.any();) {
            unreached -= fresh;
            Set next{};
            fresh.for_each([&](Item item) { next |= splitter_.left_neighbours(item); });
            fresh = next & unreached;
        }
        if (unreached.any())
            replace_classes([&](const Class& each) {
                return Class{each.sides[left] - unreached, each.sides[right]};
            });
        return unreached.any();
    }

    [[nodiscard]] int bound() const override { return node_->bound; }

    [[nodiscard]] Item first_partner(Side side, Item item) const override
    {
        const Class* const own = class_of(side, item);
        return own == nullptr ? no_item : own->sides[opposite(side)].first();
    }

    void describe(Classes& classes) const override
    {
        classes.clear();
        for (const Class& each : node_->live())
            for (const Set& side : each.sides) {
                side.for_each([&](Item item) { classes.add(item); });
                classes.end_side();
            }
    }

    std::optional<Branch> choose(int need, bool exhaustive) override
    {
        const auto least = static_cast<std::uint8_t>(std::max(need - 1, 0));
        const bool must_touch = problem_.connected && node_ != nodes_.data();
        int supply = bound();
        if (!exhaustive && !problem_.edges && need > 0 && node_->frontier.any() &&
            probe_.refutes(node_->live(), supply, need, node_->frontier))
            return {};

        // Looking again pays only if the bound has fallen.
        for (int before = supply + 1; supply < before;) {
            lookahead_.look(node_->live(), least);
            watch_.spend(50 + static_cast<run::Work>((8 + node_->count) * supply * (1 + N / 64)));
            if (exhaustive)
                break;
            replace_classes([&](const Class& each) { return lookahead_.viable_part(each); });
            if (must_touch)
                cut_off();
            before = std::exchange(supply, bound());
            if (supply < need)
                return {};
        }

        Branching<N> branching(lookahead_, splitter_.twins(), least, supply - need, exhaustive);
        for (const Class& each : node_->live())
            if (!must_touch || each.sides[left].intersects(node_->frontier))
                branching.consider(each);
        const std::optional<Branch> branch = branching.best();
        if (branch)
            list_children(*branch, exhaustive ? 0 : least);
        return branch;
    }

    Item next_partner(int need, bool exhaustive) override
    {
        if (node_->children_left == 0)
            return no_item;
        const unsigned child = node_->children[--node_->children_left];
        return exhaustive || static_cast<int>(child / N) + 1 >= need ? N - 1 - child % N : no_item;
    }

    [[nodiscard]] std::uint64_t hidden_nodes() const override { return probe_.nodes(); }

private:
    using Set = bits::SetBelow<N>;
    using Class = BitClass<N>;
    using Parts = typename Splitter<N>::Parts;

    struct Node {
        Class* classes;
        std::size_t count;
        int bound;

        /// The left items next to the mapping; all of them unless the problem is connected.
        Set frontier;

        /// The branch's partners, the best last: N times the bound, plus the partner counted backwards.
        unsigned children_left;
        std::uint16_t children[N];

        [[nodiscard]] std::span<Class> live() const { return {classes, count}; }

        void hold(Parts parts)
        {
            count = static_cast<std::size_t>(parts.end - classes);
            bound = parts.bound;
        }
    };

    [[nodiscard]] Class* class_of(Side side, Item item) const
    {
        for (Class& each : node_->live())
            if (each.sides[side].contains(item))
                return &each;
        return nullptr;
    }

    template <class Replace>
    void replace_classes(Replace replace)
    {
        Parts parts{node_->classes};
        for (const Class& each : node_->live())
            parts.add_if_live(replace(each));
        node_->hold(parts);
    }

    void list_children(Branch branch, unsigned least)
    {
        std::uint16_t* const children = node_->children;
        unsigned count = 0;
        class_of(branch.side, branch.item)->sides[opposite(branch.side)].for_each([&](Item partner) {
            const unsigned bound = branch.side == left ? lookahead_.bound(branch.item, partner)
                                                       : lookahead_.bound(partner, branch.item);
            children[count] = static_cast<std::uint16_t>(bound * N + N - 1 - partner);
            count += bound >= least ? 1 : 0;
        });
        std::sort(children, children + count);
        node_->children_left = count;
    }

    Lookahead<N> lookahead_;
    Splitter<N> splitter_;
    Probe<N> probe_;
    Class half_split_[N];
    const Problem& problem_;
    run::Watch& watch_;
    bits::Buffer<Class> classes_;
    bits::Buffer<Node> nodes_;
    Node* node_ = nullptr;
};

} // namespace gss::mcs::inline GSS_TARGET
GSS_END_TARGET
