#pragma once

#include "subgraph/node.hh"

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

GSS_BEGIN_TARGET
namespace gss::subgraph::inline GSS_TARGET {

/// All-different, by the Hall sets that the smallest domains make (McCreesh and Prosser, CP 2015).
template <std::size_t W>
class HallSets {
public:
    HallSets(std::size_t vertices, std::size_t width)
        : starts_(vertices + 2), places_(vertices), outside_(width)
    {
    }

    /// The domains have two values or more. True once a Hall set has taken values from other domains. Where
    /// too many vertices share some values, that leaves one of them none.
    bool apply(const Node<W>& node)
    {
        const std::size_t candidates = sort_small(node);
        std::fill_n(outside_.data(), node.width(), ~Word{0});
        for (members_ = 1; members_ <= candidates; ++members_) {
            const Word* const values = node.values(places_[members_ - 1]);
            std::size_t united = 0;
            for (std::size_t w = 0; w < node.width(); ++w)
                united += bits::count_bits(~(outside_[w] &= ~values[w]));
            if (united > candidates)
                break;
            if (united == members_ && reserve(node))
                return true;
        }
        return false;
    }

    /// After that: the vertices of the set, and their values.
    [[nodiscard]] std::span<const Vertex> vertices(const Node<W>& node)
    {
        vertices_.clear();
        for (const std::uint32_t i : std::span(places_).first(members_))
            vertices_.push_back(node.vertex(i));
        return vertices_;
    }

    [[nodiscard]] std::span<const Vertex> values()
    {
        values_.clear();
        for (std::size_t w = 0; w < outside_.size(); ++w)
            for (Word word = ~outside_[w]; word != 0; word &= word - 1)
                values_.push_back(lowest(w, word));
        return values_;
    }

private:
    /// A Hall set of k vertices needs k domains of at most k values. Puts those of the largest such k in
    /// order of size, and returns their number.
    std::size_t sort_small(const Node<W>& node)
    {
        const std::size_t count = node.count();
        std::fill_n(starts_.data(), count + 2, 0);
        for (std::size_t i = 0; i < count; ++i)
            ++starts_[std::min<std::size_t>(node.size(i), count + 1)];
        std::size_t largest = 0;
        for (std::uint32_t size = 0, smaller = 0; size <= count; ++size) {
            smaller += std::exchange(starts_[size], smaller);
            largest = smaller >= size ? size : largest;
        }
        if (largest == 0)
            return 0;
        for (std::uint32_t i = 0; i < count; ++i)
            if (node.size(i) <= largest)
                places_[starts_[node.size(i)]++] = i;
        return starts_[largest];
    }

    /// True if any other domain had one of the set's values. Those that have no other are left empty.
    bool reserve(const Node<W>& node)
    {
        // The members are passed over by a mark that no size can be.
        constexpr Vertex member = ~Vertex{0};
        sizes_.clear();
        for (const std::uint32_t i : std::span(places_).first(members_)) {
            sizes_.push_back(node.size(i));
            node.describe(i, node.vertex(i), member);
        }
        bool changed = false;
        for (std::size_t i = 0; i < node.count(); ++i)
            if (const Vertex before = node.size(i); before != member)
                changed |= node.narrow(i, node, outside_.data()) != before;
        for (std::size_t m = 0; m < members_; ++m)
            node.describe(places_[m], node.vertex(places_[m]), sizes_[m]);
        return changed;
    }

    std::vector<std::uint32_t> starts_;
    std::vector<std::uint32_t> places_;
    std::vector<Word> outside_;
    std::size_t members_ = 0;
    std::vector<Vertex> sizes_;
    std::vector<Vertex> vertices_;
    std::vector<Vertex> values_;
};

} // namespace gss::subgraph::inline GSS_TARGET
GSS_END_TARGET
