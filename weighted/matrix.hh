#pragma once

#include "clique/read_matrix.hh"
#include "weighted/dense.hh"
#include "weighted/order.hh"
#include "weighted/workspace.hh"

#include <numeric>

GSS_BEGIN_TARGET
namespace gss::weighted::inline GSS_TARGET {

/// The whole matrix of a dense problem, in the order of the search.
template <unsigned W>
class Matrix {
public:
    explicit Matrix(unsigned vertices) : unordered_(vertices), rows_(vertices), identity_(vertices)
    {
        std::iota(identity_.data(), identity_.data() + vertices, 0);
    }

    /// Also sets the workspace's vertices and weights.
    void load(std::span<const Vertex> candidates, clique::AdjacencySource& adjacency,
              const DenseSettings& settings, Workspace& space, run::Watch& watch)
    {
        const auto size = static_cast<unsigned>(candidates.size());
        clique::read_matrix(adjacency, size, settings.complement, unordered_.data(), watch);
        space.weights.clear();
        for (const Vertex v : candidates)
            space.weights.push_back(settings.weights[v]);
        const std::span order(space.order.data(), size);
        order_by_weight<W>({unordered_.data(), identity_.data()}, space.weights.data(),
                           BitSet<W>::below(size), space.missed.data(), order, watch);
        bits::copy_submatrix(unordered_.data(), order, rows_.data(), watch);
        space.vertices.clear();
        for (unsigned i = 0; i < size; ++i) {
            space.vertices.push_back(candidates[order[i]]);
            space.weights[i] = settings.weights[space.vertices[i]];
        }
    }

    [[nodiscard]] Subgraph<W> graph() const { return {rows_.data(), identity_.data()}; }

private:
    Buffer<BitSet<W>> unordered_;
    Buffer<BitSet<W>> rows_;
    Buffer<Position> identity_;
};

} // namespace gss::weighted::inline GSS_TARGET
GSS_END_TARGET
