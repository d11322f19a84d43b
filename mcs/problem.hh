#pragma once

#include "gss/run/watch.hh"
#include "mcs/definition.hh"

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

namespace gss::mcs {

/// The search maps items: vertices for an induced subgraph, and edges otherwise. An item is known by its
/// position in the search's order.
using Item = std::uint32_t;
inline constexpr Item no_item = std::numeric_limits<Item>::max();

/// The first graph is on the left.
enum Side : unsigned { left, right };

constexpr Side opposite(Side side)
{
    return side == left ? right : left;
}

/// An item of each side. An edge may land on another either way round.
struct Pair {
    std::array<Item, 2> items;
    bool reversed = false;
};

/// What a vertex has to do with an item. Once the vertex is mapped, the item can only go to one that has a
/// link of the same kind from the vertex's image, and items without a link only to those without.
struct Link {
    /// Never 0. Between vertices, the labels of the arcs each way. From a vertex to an edge, which end it is.
    std::uint64_t kind;
    Item item;

    auto operator<=>(const Link&) const = default;
};

/// The items of one graph.
struct Items {
    struct Record {
        /// The vertex, or the edge's place in `edges_of`.
        std::uint32_t origin;

        /// A vertex is both of its ends.
        Edge ends;

        /// Items map only within a colour, which stands for their labels and loops.
        std::uint32_t colour;

        /// Degree, and then the neighbours' degrees. Items come in decreasing order of it.
        std::uint64_t prominence;

        /// Whether swapping it with the item before is a symmetry of the graph.
        bool follows_twin;
    };

    std::vector<Record> records;

    /// For each vertex of the graph: its links, in increasing order, and its label.
    std::vector<std::vector<Link>> links;
    std::vector<std::uint32_t> labels;

    [[nodiscard]] Item size() const { return static_cast<Item>(records.size()); }
    const Record& operator[](Item item) const { return records[item]; }

    /// The adjacent vertices, or the edges that share an end. One may be visited twice.
    template <class Visit>
    void for_each_neighbour(Item item, Visit visit) const
    {
        const Edge ends = records[item].ends;
        for (const Link link : links[ends.from])
            if (link.item != item)
                visit(link.item);
        if (ends.to != ends.from)
            for (const Link link : links[ends.to])
                if (link.item != item)
                    visit(link.item);
    }
};

/// An instance as the search sees it, in memory linear in the graphs' edges.
struct Problem {
    Problem(const Instance& instance, run::Watch& watch);

    /// The one or two vertices on the left that a pair maps, each with its image.
    struct Ends {
        std::array<std::array<Vertex, 2>, 2> pairs;
        std::size_t count;

        /// The place of the first of the other's pairs that no one-to-one mapping holds along with these.
        [[nodiscard]] std::optional<std::uint32_t> first_clash_in(const Ends& other) const
        {
            for (std::uint32_t i = 0; i < other.count; ++i)
                for (const auto [a, u] : pairs)
                    if ((a == other.pairs[i][left]) != (u == other.pairs[i][right]))
                        return i;
            return {};
        }

        [[nodiscard]] auto begin() const { return pairs.begin(); }
        [[nodiscard]] auto end() const { return pairs.begin() + count; }
    };

    [[nodiscard]] Ends ends_of(Pair pair) const
    {
        const Edge edge = sides[left][pair.items[left]].ends;
        const Edge image = sides[right][pair.items[right]].ends;
        return {{{{edge.from, pair.reversed ? image.to : image.from},
                  {edge.to, pair.reversed ? image.from : image.to}}},
                edge.from == edge.to ? 1U : 2U};
    }

    [[nodiscard]] Mapping mapping_of(std::span<const Pair> pairs) const;

    std::array<Items, 2> sides;
    std::uint32_t colours = 0;
    bool connected;
    bool edges;
    bool directed;
    bool has_twins = false;
};

} // namespace gss::mcs
