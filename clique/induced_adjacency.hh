#pragma once

#include "clique/dense.hh"
#include "gss/graph.hh"
#include "gss/run/watch.hh"

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace gss::clique {

/// Marks a vertex that is not in a matrix.
inline constexpr auto no_column = std::numeric_limits<std::uint16_t>::max();

/// Throws InputError if a matrix cannot have so many vertices.
unsigned matrix_size(const Graph& graph, std::size_t vertices);

/// The adjacency matrix of any vertices, from an undirected graph's lists.
class InducedAdjacency final : private AdjacencySource {
public:
    InducedAdjacency(const Graph& graph, run::Watch& watch)
        : graph_(graph), column_of_(graph.vertex_count(), no_column), watch_(watch)
    {
    }

    /// Loads the problem into a solver. After an exception, this must not be used again.
    template <class Solver>
    void load(Solver& solver, const DenseProblem& problem)
    {
        vertices_ = problem.candidates;
        for (std::size_t i = 0; i < vertices_.size(); ++i)
            column_of_[vertices_[i]] = static_cast<std::uint16_t>(i);
        solver.load(problem, *this);
        for (const Vertex v : vertices_)
            column_of_[v] = no_column;
    }

private:
    void write_row(std::size_t i, std::span<std::uint64_t> row) override;

    const Graph& graph_;
    std::span<const Vertex> vertices_;
    std::vector<std::uint16_t> column_of_;
    run::Watch& watch_;
};

} // namespace gss::clique
