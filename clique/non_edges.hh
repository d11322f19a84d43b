#pragma once

#include "gss/graph.hh"
#include "gss/proof/derivation.hh"

#include <span>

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

/// If `v` is chosen, then none of its non-neighbours is. It has at least one.
inline void push_exclusion(const NonEdges& non_edges, Vertex v, proof::Derivation& derivation)
{
    proof::Sum sum(derivation);
    for (Vertex u = 0; u < non_edges.vertex_count(); ++u)
        if (non_edges.contains(v, u))
            sum.add(non_edges.id(u, v));
    sum.finish();
}

/// Turns the at-most-one of the k others, on top of the derivation, into that of the whole set. With k - 1
/// copies of it, the newcomer's non-edges count every member k times, and allow 2 k - 1.
inline void extend_at_most_one(const NonEdges& non_edges, std::span<const Vertex> set, Vertex newcomer,
                               proof::Derivation& derivation)
{
    const std::size_t others = set.size() - 1;
    derivation.multiply(others - 1);
    proof::Sum sum(derivation);
    sum.add_top();
    for (const Vertex v : set)
        if (v != newcomer)
            sum.add(non_edges.id(v, newcomer));
    sum.finish();
    derivation.divide(others);
}

} // namespace gss::clique
