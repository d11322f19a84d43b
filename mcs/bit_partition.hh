#pragma once

#include "gss/bits/buffer.hh"
#include "mcs/branching.hh"
#include "mcs/lookahead.hh"
#include "mcs/partition.hh"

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
        : lookahead_(problem), problem_(problem), watch_(watch), classes_((N + 2) * (N + 2) / 2),
          nodes_(N + 1)
    {
        for (const Side side : {left, right}) {
            const Items& items = problem.sides[side];
            pivots_[side].resize(items.links.size());
            for (Item item = 0; item < items.size(); ++item) {
                load_pivot(side, items[item].ends.from);
                load_pivot(side, items[item].ends.to);
                if (items[item].follows_twin)
                    twins_.sides[side].insert(item);
            }
        }
    }

    void reset() override
    {
        node_ = nodes_.data();
        node_->classes = classes_.data();
        node_->count = 0;
        node_->frontier = Set{};
        std::vector<Class> colours(problem_.colours, Class{});
        for (const Side side : {left, right})
            for (Item item = 0; item < problem_.sides[side].size(); ++item)
                colours[problem_.sides[side][item].colour].sides[side].insert(item);
        for (const Class& colour : colours)
            add_if_live(*node_, colour);
    }

    void descend(Pair pair) override
    {
        const Node& parent = *node_++;
        node_->classes = parent.classes + parent.count;
        node_->frontier = parent.frontier | neighbours(pair.items[left]);
        Class others{~Set{}, ~Set{}};
        for (const Side side : {left, right})
            others.sides[side].erase(pair.items[side]);

        std::span<const Class> source = parent.live();
        const Problem::Ends ends = problem_.ends_of(pair);
        split(source, others, ends.pairs[0]);
        if (ends.count == 2) {
            std::copy_n(node_->classes, node_->count, half_split_);
            split({half_split_, node_->count}, others, ends.pairs[1]);
        }
        watch_.spend(30 + 4 * static_cast<run::Work>(source.size()));
    }

    void ascend() override { --node_; }

    void remove(Side side, Item item) override
    {
        Class& own = *class_of(side, item);
        own.sides[side].erase(item);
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
            fresh.for_each([&](Item item) { next |= neighbours(item); });
            fresh = next & unreached;
        }
        if (unreached.any())
            replace_classes([&](const Class& each) {
                return Class{each.sides[left] - unreached, each.sides[right]};
            });
        return unreached.any();
    }

    [[nodiscard]] int bound() const override
    {
        int sum = 0;
        for (const Class& each : node_->live())
            sum += each.bound();
        return sum;
    }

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

        Branching<N> branching(lookahead_, twins_, least, supply - need, exhaustive);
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

private:
    using Set = bits::SetBelow<N>;
    using Class = BitClass<N>;

    struct Node {
        Class* classes;
        std::size_t count;

        /// The left items next to the mapping.
        Set frontier;

        /// The branch's partners, the best last: N times the bound, plus the partner counted backwards.
        unsigned children_left;
        std::uint16_t children[N];

        [[nodiscard]] std::span<Class> live() const { return {classes, count}; }
    };

    /// The items that a vertex is linked to.
    struct Pivot {
        struct Kind {
            Set items;
            std::uint64_t kind;
        };

        Set linked{};
        std::vector<Kind> kinds;
    };

    void load_pivot(Side side, Vertex v)
    {
        Pivot& pivot = pivots_[side][v];
        if (pivot.linked.any())
            return;
        for (const auto [kind, item] : problem_.sides[side].links[v]) {
            if (pivot.kinds.empty() || pivot.kinds.back().kind != kind)
                pivot.kinds.push_back({Set{}, kind});
            pivot.kinds.back().items.insert(item);
            pivot.linked.insert(item);
        }
    }

    [[nodiscard]] Set neighbours(Item a) const
    {
        const Edge ends = problem_.sides[left][a].ends;
        return pivots_[left][ends.from].linked | pivots_[left][ends.to].linked;
    }

    [[nodiscard]] Class* class_of(Side side, Item item) const
    {
        for (Class& each : node_->live())
            if (each.sides[side].contains(item))
                return &each;
        return nullptr;
    }

    /// Without a branch, which could not be predicted. So there must be room for one more.
    static void add_if_live(Node& node, const Class& each)
    {
        node.classes[node.count] = each;
        node.count += each.is_live() ? 1 : 0;
    }

    template <class Replace>
    void replace_classes(Replace replace)
    {
        const std::span<const Class> before = node_->live();
        node_->count = 0;
        for (const Class& each : before)
            add_if_live(*node_, replace(each));
    }

    /// Sets the node's classes to the parts of `source`, within `others`, that mapping one vertex leaves.
    void split(std::span<const Class> source, const Class& others, std::array<Vertex, 2> vertices)
    {
        Class* out = node_->classes;
        const auto keep = [&](const Set& on_left, const Set& on_right) {
            const Class mask{on_left & others.sides[left], on_right & others.sides[right]};
            for (const Class& each : source) {
                const Class part{each.sides[left] & mask.sides[left], each.sides[right] & mask.sides[right]};
                *out = part;
                out += part.is_live() ? 1 : 0;
            }
        };
        const Pivot& a = pivots_[left][vertices[left]];
        const Pivot& u = pivots_[right][vertices[right]];
        auto match = u.kinds.begin();
        for (const auto& [items, kind] : a.kinds) {
            while (match != u.kinds.end() && match->kind < kind)
                ++match;
            if (match != u.kinds.end() && match->kind == kind)
                keep(items, match->items);
        }
        keep(~a.linked, ~u.linked);
        node_->count = static_cast<std::size_t>(out - node_->classes);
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
    Class twins_{};
    Class half_split_[N];
    const Problem& problem_;
    run::Watch& watch_;
    std::vector<Pivot> pivots_[2];
    bits::Buffer<Class> classes_;
    bits::Buffer<Node> nodes_;
    Node* node_ = nullptr;
};

} // namespace gss::mcs::inline GSS_TARGET
GSS_END_TARGET
