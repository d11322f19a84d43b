#pragma once

#include "gss/run/watch.hh"
#include "mcs/problem.hh"

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace gss::mcs {

/// An item that is mapped to each of its partners in turn, and then left out.
struct Branch {
    Side side;
    Item item;

    [[nodiscard]] Pair with(Item partner) const
    {
        return {side == left ? std::array{item, partner} : std::array{partner, item}};
    }
};

/// A copy of a partition's classes, for those who are in no hurry.
class Classes {
public:
    void clear()
    {
        items_.clear();
        ends_.resize(1);
    }

    /// Each class is its left items, `end_side`, its right items, and `end_side`.
    void add(Item item) { items_.push_back(item); }
    void end_side() { ends_.push_back(items_.size()); }

    [[nodiscard]] std::size_t size() const { return ends_.size() / 2; }

    [[nodiscard]] std::span<const Item> members(std::size_t number, Side side) const
    {
        return {items_.data() + ends_[2 * number + side], items_.data() + ends_[2 * number + side + 1]};
    }

private:
    std::vector<Item> items_;
    std::vector<std::size_t> ends_{0};
};

/// McSplit's classes (McCreesh, Prosser and Trimble, IJCAI 2017). An item may still be mapped to exactly the
/// items on the other side of its class, which are its partners. It is live while it has any.
///
/// `need` is the number of further pairs without which a node is of no interest.
class Partition {
public:
    Partition() = default;
    Partition(const Partition&) = delete;
    Partition& operator=(const Partition&) = delete;
    virtual ~Partition() = default;

    /// Returns to the root, where the classes are the colours.
    virtual void reset() = 0;

    /// Maps a live pair, and splits every class by its links. `ascend` undoes that and all that followed.
    virtual void descend(Pair pair) = 0;
    virtual void ascend() = 0;

    /// Leaves out a live item.
    virtual void remove(Side side, Item item) = 0;

    /// Below the root: leaves out left items that no path of live items joins to the mapping. It may miss
    /// some, but not if that is all of them. True if it left any out.
    virtual bool cut_off() = 0;

    /// The most pairs that can be added: the sum of each class's smaller side.
    [[nodiscard]] virtual int bound() const = 0;

    /// The lowest partner; `no_item` if there is none.
    [[nodiscard]] virtual Item first_partner(Side side, Item item) const = 0;

    virtual void describe(Classes& classes) const = 0;

    /// What to branch on at a node whose bound meets its need: in a connected problem, an item next to the
    /// mapping. Unless `exhaustive`, it may first leave out items whose every pair would fail its bound, and
    /// return nothing if it sees that the node fails.
    virtual std::optional<Branch> choose(int need, bool exhaustive) = 0;

    /// The next partner of the node's branch, the most promising first; `no_item` after the last. Unless
    /// `exhaustive`, it may skip those that would fail their bound.
    virtual Item next_partner(int need, bool exhaustive) = 0;

    /// How many nodes `choose` has searched by itself.
    [[nodiscard]] virtual std::uint64_t hidden_nodes() const { return 0; }
};

/// Bit sets if the problem is small enough, and otherwise lists.
std::unique_ptr<Partition> make_partition(const Problem& problem, run::Watch& watch);

} // namespace gss::mcs
