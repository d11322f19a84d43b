#pragma once

#include "clique/path.hh"
#include "clique/subgraph.hh"

#include <algorithm>
#include <span>

GSS_BEGIN_TARGET
namespace gss::clique::inline GSS_TARGET {

template <unsigned W>
struct Node {
    /// The node as a path keeps it, with a clique of that size.
    Path::Level level(const Subgraph<W>& graph, std::size_t chosen)
    {
        return {reinterpret_cast<const Word*>(graph.non_neighbours),
                graph.origin,
                candidates.words,
                branches.words,
                W,
                chosen,
                branches.size()};
    }

    BitSet<W> candidates;

    /// The candidates that the bound does not cover.
    BitSet<W> branches;
};

/// The nodes and the matrices on a search's path, of those whose sets are W words wide.
template <unsigned W>
class Stacks {
public:
    explicit Stacks(unsigned vertices)
        : nodes_(2 * (std::size_t{vertices} + 1)), rows_(row_budget(vertices)), origins_(rows_.size())
    {
    }

    /// The child that chooses `v`, which is no longer a candidate.
    Node<W>& push_child(const Subgraph<W>& graph, const Node<W>& node, unsigned v)
    {
        Node<W>& child = push_node();
        for (unsigned i = 0; i < W; ++i)
            child.candidates.words[i] = node.candidates.words[i] & ~graph.non_neighbours[v].words[i];
        return child;
    }

    Node<W>& push_node() { return nodes_[node_count_++]; }
    void pop_node() { --node_count_; }

    [[nodiscard]] bool has_room_for(unsigned size) const { return row_count_ + size <= rows_.size(); }

    /// Copies the vertices of `order` out of `from`.
    template <unsigned From>
    [[gnu::noinline]] Subgraph<W> push_subgraph(const Subgraph<From>& from, std::span<const Position> order,
                                                run::Watch& watch)
    {
        BitSet<W>* const rows = rows_.data() + row_count_;
        Position* const origin = origins_.data() + row_count_;
        row_count_ += order.size();
        bits::copy_submatrix(from.non_neighbours, order, rows, watch);
        for (std::size_t i = 0; i < order.size(); ++i)
            origin[i] = from.origin[order[i]];
        return {rows, origin};
    }

    void pop_subgraph(unsigned size) { row_count_ -= size; }

private:
    /// Enough to copy at every depth, up to a few megabytes. Past that, nodes share their parent's matrix.
    static std::size_t row_budget(std::size_t vertices)
    {
        constexpr std::size_t bytes = 4 << 20;
        return std::min(vertices * (vertices + 3) / 2, std::max(2 * vertices, bytes / sizeof(BitSet<W>)));
    }

    Buffer<Node<W>> nodes_;
    Buffer<BitSet<W>> rows_;
    Buffer<Position> origins_;
    std::size_t node_count_ = 0;
    std::size_t row_count_ = 0;
};

} // namespace gss::clique::inline GSS_TARGET
GSS_END_TARGET
