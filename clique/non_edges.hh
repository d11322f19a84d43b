#pragma once

#include "gss/graph.hh"
#include "gss/proof/terms.hh"

namespace gss::clique {

/// A graph as a proof knows it: a variable for each vertex, and for each non-edge the clause that its two
/// vertices are not both chosen. The clauses may stand in the model, or be derived when they are first cited.
class NonEdges {
public:
    NonEdges() = default;
    NonEdges(const NonEdges&) = delete;
    NonEdges& operator=(const NonEdges&) = delete;
    virtual ~NonEdges() = default;

    [[nodiscard]] virtual Vertex vertex_count() const = 0;
    [[nodiscard]] virtual proof::Variable variable(Vertex v) const = 0;

    [[nodiscard]] virtual bool contains(Vertex u, Vertex v) const = 0;
    [[nodiscard]] virtual proof::ConstraintId id(Vertex u, Vertex v) const = 0;

    /// The number of vertices that `v` is not adjacent to.
    [[nodiscard]] virtual Vertex degree(Vertex v) const = 0;
};

} // namespace gss::clique
