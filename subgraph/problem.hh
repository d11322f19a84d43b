#pragma once

#include "gss/run/watch.hh"
#include "subgraph/definition.hh"

#include <algorithm>
#include <compare>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace gss::subgraph {

/// A vertex of the pattern, and one of the target.
struct Pair {
    Vertex a;
    Vertex u;
};

/// The arcs from one vertex to another and back. Each is the number of its label, or 0 if it is absent.
struct Arcs {
    std::uint32_t out = 0;
    std::uint32_t in = 0;

    [[nodiscard]] bool any() const { return out != 0 || in != 0; }
    [[nodiscard]] Arcs reversed() const { return {in, out}; }
    auto operator<=>(const Arcs&) const = default;
};

/// A graph as the searches see it. Two vertices are linked if there is an arc either way.
struct Links {
    [[nodiscard]] Vertex size() const { return static_cast<Vertex>(starts.size() - 1); }

    /// In increasing order.
    [[nodiscard]] std::span<const Vertex> of(Vertex v) const
    {
        return {ends.data() + starts[v], ends.data() + starts[v + 1]};
    }
    [[nodiscard]] std::size_t degree(Vertex v) const { return starts[v + 1] - starts[v]; }

    /// For a member of some vertex's list: the arcs from that vertex to it.
    [[nodiscard]] Arcs arcs_to(const Vertex& member) const
    {
        return arcs.empty() ? Arcs{1, 1} : arcs[static_cast<std::size_t>(&member - ends.data())];
    }

    [[nodiscard]] Arcs between(Vertex u, Vertex v) const
    {
        // A binary search without branches, which could not be predicted.
        const Vertex* at = ends.data() + starts[u];
        std::size_t count = degree(u);
        if (count == 0)
            return {};
        for (; count > 1; count -= count / 2)
            at += at[count / 2] <= v ? count / 2 : 0;
        return *at == v ? arcs_to(*at) : Arcs{};
    }

    std::vector<std::size_t> starts{0};
    std::vector<Vertex> ends{};

    /// Beside `ends`. Empty if neither direction nor labels matter.
    std::vector<Arcs> arcs{};

    /// For each vertex, the numbers of its label and of its loop's. Without a loop that is 0.
    std::vector<std::uint32_t> labels{};
    std::vector<std::uint32_t> loops{};
};

/// An instance as the searches see it, in memory linear in the graphs' edges.
///
/// A vertex with a loop is linked to itself only in the target, and only if two vertices may share it.
struct Problem {
    Problem(const Instance& instance, run::Watch& watch);

    [[nodiscard]] bool fits(std::uint32_t wanted, std::uint32_t found) const
    {
        return wanted == found || (wanted == 0 && !induced);
    }
    [[nodiscard]] bool fits(Arcs wanted, Arcs found) const
    {
        return fits(wanted.out, found.out) && fits(wanted.in, found.in);
    }

    /// By a label, a range, or a loop that an induced subgraph may not have.
    [[nodiscard]] bool forbids(Vertex a, Vertex u) const
    {
        return pattern.labels[a] != target.labels[u] || !ranges[a].holds(u) ||
               (induced && pattern.loops[a] == 0 && target.loops[u] != 0);
    }
    [[nodiscard]] bool lacks_loop(Vertex a, Vertex u) const
    {
        return pattern.loops[a] != 0 && pattern.loops[a] != target.loops[u];
    }
    [[nodiscard]] bool lacks_degree(Vertex a, Vertex u) const { return star_sizes[a] > target.degree(u); }
    [[nodiscard]] bool admits(Vertex a, Vertex u) const
    {
        return !lacks_degree(a, u) && !forbids(a, u) && !lacks_loop(a, u);
    }

    /// Whether a neighbour with these arcs is in a vertex's star: those whose images must all differ.
    [[nodiscard]] bool is_in_star(Arcs arcs) const
    {
        return injectivity == Injectivity::injective || (injectivity == Injectivity::local && arcs.out != 0);
    }

    /// The model's group that keeps the star of `a` distinct.
    [[nodiscard]] Vertex group_of_star(Vertex a) const { return injective() ? 0 : a; }

    /// In a locally injective problem: a group that keeps the images of these two distinct, if any does.
    [[nodiscard]] std::optional<Vertex> group_of(Vertex a, Vertex b) const;

    [[nodiscard]] bool injective() const { return injectivity == Injectivity::injective; }

    /// An order on the pattern, as one of its two vertices sees it.
    struct Order {
        std::uint32_t place;
        Vertex other;
        bool is_less;

        [[nodiscard]] bool allows(Vertex own_image, Vertex other_image) const
        {
            return is_less ? own_image < other_image : other_image < own_image;
        }
    };

    /// The place of an order on the target, and a vertex that has its second as its image too soon.
    struct Occurrence {
        std::uint32_t place;
        Vertex b;
    };

    /// `may_take` says whether a vertex that has no image yet could still take that one.
    template <class MayTake>
    [[nodiscard]] std::optional<Occurrence> broken_occurrence(Images images, const MayTake& may_take) const
    {
        for (std::uint32_t place = 0; place < occurrences.size(); ++place) {
            const auto [u, v] = occurrences[place];
            for (Vertex b = 0;
                 b < images.size() && images[b] != u && (images[b] != no_vertex || !may_take(b, u)); ++b)
                if (images[b] == v)
                    return Occurrence{place, b};
        }
        return {};
    }

    Links pattern;
    Links target;
    bool induced;
    Injectivity injectivity;
    Mapping occurrences;

    // For each vertex of the pattern:

    /// What its pins and the piece leave it.
    std::vector<Range> ranges;
    std::vector<std::size_t> star_sizes;
    std::vector<std::vector<Order>> orders;

    /// In a locally injective problem, the vertices that it is an out-neighbour of.
    std::vector<std::vector<Vertex>> groups;
};

} // namespace gss::subgraph
