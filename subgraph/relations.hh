#pragma once

#include "gss/run/watch.hh"
#include "subgraph/problem.hh"
#include "subgraph/walks.hh"

#include <compare>
#include <cstdint>
#include <span>
#include <vector>

namespace gss::subgraph {

/// How far the filters look. Each tier adds to the one before.
enum class Tier { links, paths, distance };

/// All that the image of one vertex asks of the image of another.
struct Relation {
    Arcs arcs{};
    Reach reach = no_reach;
    bool is_distinct = false;
    bool is_after = false;
    bool is_before = false;

    [[nodiscard]] bool is_close() const { return arcs.any() || reach != no_reach; }
    auto operator<=>(const Relation&) const = default;
};

/// The relation between each two vertices of the pattern. Equal relations have the same kind.
class Relations {
public:
    using Kind = std::uint32_t;

    /// The kind of two vertices that nothing but the question itself relates.
    static constexpr Kind strangers = 0;

    Relations(const Problem& problem, Tier tier, run::Watch& watch);

    [[nodiscard]] std::span<const Relation> kinds() const { return kinds_; }

    /// By the other vertex.
    [[nodiscard]] const Kind* from(Vertex a) const { return matrix_.data() + a * size_; }
    [[nodiscard]] const Relation& between(Vertex a, Vertex b) const { return kinds_[from(a)[b]]; }

    /// The vertices whose relation from `a` is close. Those that are likely to have fewest values come first.
    [[nodiscard]] std::span<const Vertex> close_to(Vertex a) const { return close_[a]; }

private:
    std::size_t size_;
    std::vector<Relation> kinds_;
    std::vector<Kind> matrix_;
    std::vector<std::vector<Vertex>> close_;
};

} // namespace gss::subgraph
