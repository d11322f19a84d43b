#pragma once

#include "clausal/clauses.hh"
#include "gss/certificate.hh"
#include "gss/run/watch.hh"

#include <vector>

namespace gss::colouring {

/// The vertices whose colours are restricted, so that no colouring is met under other names: a largest clique
/// among the busiest vertices, and then whatever is joined most to those before. There is one for each colour
/// but the last.
std::vector<Vertex> leaders_of(const Graph& graph, Colour colours, std::uint64_t seed, run::Watch& watch);

/// The direct encoding of a graph without loops: a clause for each vertex, and one for each edge and colour,
/// in the order of the standard model. Then leader i may have only the colours up to i.
struct Formula {
    /// Throws InputError if it would be too large.
    Formula(const Graph& graph, Colour colours, std::vector<Vertex> leaders, run::Watch& watch);

    [[nodiscard]] clausal::Literal literal(Vertex v, Colour c) const
    {
        return static_cast<clausal::Literal>(v * colours + c + 1);
    }

    /// Of either sign.
    [[nodiscard]] Vertex vertex_of(clausal::Literal literal) const
    {
        return static_cast<Vertex>(std::abs(literal) - 1) / colours;
    }
    [[nodiscard]] Colour colour_of(clausal::Literal literal) const
    {
        return static_cast<Colour>(std::abs(literal) - 1) % colours;
    }

    /// The vertex to which that clause gives a colour, if it is such a one.
    [[nodiscard]] std::optional<Vertex> vertex_in(std::size_t clause) const;

    /// Nothing keeps a vertex from having several colours, so each takes its first.
    [[nodiscard]] Colouring colouring_in(const std::vector<bool>& values) const;

    Vertex vertices;
    Colour colours;
    std::vector<Vertex> leaders;
    clausal::Lists clauses;
};

} // namespace gss::colouring
