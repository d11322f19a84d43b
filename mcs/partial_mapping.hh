#pragma once

#include "mcs/problem.hh"

#include <algorithm>
#include <span>
#include <vector>

namespace gss::mcs {

/// The pairs on the way from the root to a node, and what they do to the vertices.
class PartialMapping {
public:
    explicit PartialMapping(const Problem& problem)
        : problem_(problem), images_(problem.sides[left].links.size(), no_vertex)
    {
        for (const Side side : {left, right})
            partners_[side].assign(problem.sides[side].size(), no_item);
    }

    [[nodiscard]] std::span<const Pair> pairs() const { return pairs_; }
    [[nodiscard]] std::size_t size() const { return pairs_.size(); }

    /// `no_item` unless the item is mapped.
    [[nodiscard]] Item partner(Side side, Item item) const { return partners_[side][item]; }

    /// Whether two items of one class can be mapped that way round.
    [[nodiscard]] bool admits(Pair pair) const
    {
        const Problem::Ends ends = problem_.ends_of(pair);
        if (problem_.directed || ends.count == 1)
            return !pair.reversed;
        return std::ranges::all_of(ends, [&](const std::array<Vertex, 2>& end) {
            const auto [a, u] = end;
            return images_[a] == no_vertex ? problem_.sides[left].labels[a] == problem_.sides[right].labels[u]
                                           : images_[a] == u;
        });
    }

    void push(Pair pair)
    {
        pairs_.push_back(pair);
        for (const Side side : {left, right})
            partners_[side][pair.items[side]] = pair.items[opposite(side)];
        if (problem_.edges)
            map_ends(pair);
    }

    void pop()
    {
        for (const Side side : {left, right})
            partners_[side][pairs_.back().items[side]] = no_item;
        pairs_.pop_back();
        if (!problem_.edges)
            return;
        for (; mapped_.size() > marks_.back().mapped; mapped_.pop_back())
            images_[mapped_.back()] = no_vertex;
        spanned_.resize(marks_.back().spanned);
        marks_.pop_back();
    }

    /// When edges are mapped: the left edges whose ends were both mapped by way of others, oldest first.
    [[nodiscard]] std::span<const Item> spanned() const { return spanned_; }

    /// Whether the vertices' images make an edge common that is not among the pairs.
    [[nodiscard]] bool omits_common_edge() const
    {
        return std::ranges::any_of(spanned_,
                                   [&](Item e) { return partner(left, e) == no_item && is_common(e); });
    }

private:
    void map_ends(Pair pair)
    {
        marks_.push_back({mapped_.size(), spanned_.size()});
        const Items& edges = problem_.sides[left];
        for (const auto [a, u] : problem_.ends_of(pair)) {
            if (images_[a] != no_vertex)
                continue;
            images_[a] = u;
            mapped_.push_back(a);
            for (const Link link : edges.links[a])
                if (const Edge ends = edges[link.item].ends; link.item != pair.items[left] &&
                                                             images_[ends.from] != no_vertex &&
                                                             images_[ends.to] != no_vertex)
                    spanned_.push_back(link.item);
        }
    }

    [[nodiscard]] bool is_common(Item e) const
    {
        const Items::Record& edge = problem_.sides[left][e];
        const Vertex u = images_[edge.ends.from];
        const Vertex v = images_[edge.ends.to];
        return std::ranges::any_of(problem_.sides[right].links[u], [&](Link link) {
            const Items::Record& image = problem_.sides[right][link.item];
            return image.colour == edge.colour &&
                   (image.ends.from == u ? image.ends.to == v : !problem_.directed && image.ends.from == v);
        });
    }

    struct Mark {
        std::size_t mapped;
        std::size_t spanned;
    };

    const Problem& problem_;
    std::vector<Pair> pairs_;
    std::vector<Item> partners_[2];

    /// Kept only when edges are mapped.
    std::vector<Vertex> images_;
    std::vector<Vertex> mapped_;
    std::vector<Item> spanned_;
    std::vector<Mark> marks_;
};

} // namespace gss::mcs
