#pragma once

#include "weighted/conflicts.hh"

#include <vector>

GSS_BEGIN_TARGET
namespace gss::weighted::inline GSS_TARGET {

/// All that the search needs for the nodes whose sets are W words wide.
template <unsigned W>
struct Storey : clique::Stacks<W> {
    explicit Storey(unsigned vertices) : clique::Stacks<W>(vertices), bound(vertices), conflicts(vertices) {}

    /// Of the node that was bounded last.
    Bound<W> bound;
    Conflicts<W> conflicts;
};

/// The search's memory, and the loaded problem apart from its matrix.
struct Workspace {
    explicit Workspace(unsigned most) : storeys(most), order(most), missed(most), path(most) {}

    clique::EachWidth<Storey> storeys;
    Buffer<Position> order;
    Buffer<Weight> missed;
    clique::Path path;

    /// The input graph's vertex at each position of the whole problem, and its weight.
    std::vector<Vertex> vertices;
    std::vector<Weight> weights;

    /// The clique of the current node.
    std::vector<Vertex> clique;

    /// Over all problems so far.
    std::uint64_t nodes = 0;
};

} // namespace gss::weighted::inline GSS_TARGET
GSS_END_TARGET
