#pragma once

#include "clique/conflicts.hh"
#include "clique/order.hh"
#include "clique/path.hh"
#include "clique/stacks.hh"
#include "clique/subgraph.hh"
#include "gss/bits/census.hh"

#include <type_traits>

GSS_BEGIN_TARGET
namespace gss::clique::inline GSS_TARGET {

/// All that the search needs for the nodes whose sets are W words wide.
template <unsigned W>
class Storey : public Stacks<W> {
public:
    explicit Storey(unsigned vertices)
        : Stacks<W>(vertices), bound(vertices), in_lanes_(vertices), by_counting_(vertices)
    {
    }

    /// Of the node that was bounded last.
    Bound<W> bound;

    void tighten(const Subgraph<W>& graph, Node<W>& node, const Effort& effort, run::Watch& watch)
    {
        if constexpr (has_lanes)
            if (!has_counting || bound.class_count <= most_classes_in_lanes)
                return in_lanes_.tighten(graph.non_neighbours, node.candidates, node.branches, bound, effort,
                                         watch);
        if constexpr (has_counting)
            by_counting_.tighten(graph.non_neighbours, node.candidates, node.branches, bound, effort, watch);
    }

private:
    /// Leaves lanes free for the classes that conflicts add.
    static constexpr unsigned most_classes_in_lanes = 100;
    static constexpr bool has_lanes = W <= 16;
    static constexpr bool has_counting = W > 2;

    struct Unused {
        explicit Unused(unsigned /*vertices*/) {}
    };

    std::conditional_t<has_lanes, Conflicts<W, bits::LaneCensus<W>>, Unused> in_lanes_;
    std::conditional_t<has_counting, Conflicts<W, bits::CountingCensus<W>>, Unused> by_counting_;
};

/// The search's memory. It is set aside once, so that the search never allocates.
struct Workspace {
    explicit Workspace(unsigned vertices)
        : storeys(vertices), class_order(vertices), order(vertices), path(vertices)
    {
    }

    EachWidth<Storey> storeys;
    ClassOrder class_order;
    Buffer<Position> order;
    Path path;
};

} // namespace gss::clique::inline GSS_TARGET
GSS_END_TARGET
