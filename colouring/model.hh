#pragma once

#include "gss/certificate.hh"
#include "gss/proof/model_writer.hh"

#include <span>
#include <vector>

namespace gss::colouring {

/// The models, as docs/models.md states them. A released model never changes. Any constraint of the standard
/// model is made from its number, which counts from 1.
class Model {
public:
    static constexpr const char* standard_kind = "standard";
    static constexpr const char* compact_kind = "compact";
    static constexpr std::uint64_t version = 1;

    using Number = std::uint64_t;

    Model(const Graph& undirected, std::size_t colours, run::Watch& watch);

    /// That the vertex has the colour.
    static proof::Variable variable(Vertex v, Colour c) { return proof::table_variable('x', v, c); }

    [[nodiscard]] Colour colours() const { return colours_; }
    [[nodiscard]] Number size() const { return vertices_ + edges_.size() * colours_; }

    /// The vertex has a colour.
    static Number coloured(Vertex v) { return Number{v} + 1; }

    /// The ends of that edge do not both have the colour.
    [[nodiscard]] Number differ(Vertex u, Vertex v, Colour c) const;

    void write_standard(proof::ModelWriter& writer) const;
    void write_compact(std::span<const Number> numbers, proof::ModelWriter& writer) const;

    /// A value for every variable.
    [[nodiscard]] std::vector<proof::Literal> assignment_for(const Colouring& colouring) const;

private:
    void write(Number number, proof::ModelWriter& writer) const;

    Vertex vertices_;
    Colour colours_;

    /// From the lower end, in lexicographic order.
    std::vector<std::pair<Vertex, Vertex>> edges_;
};

} // namespace gss::colouring
