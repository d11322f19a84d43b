#pragma once

#include "gss/graph.hh"
#include "gss/proof/model_writer.hh"

#include <cstddef>
#include <cstdint>
#include <optional>

namespace gss::clique {

/// The standard model, as docs/models.md states it. A released model never changes.
struct Model {
    static constexpr const char* kind = "standard";
    static constexpr std::uint64_t version = 1;

    /// Undirected.
    Graph graph;
    bool complement;

    /// If set, the model has no objective, and asks for a clique of at least this size.
    std::optional<std::size_t> at_least;

    /// Pairs of vertices that no clique holds.
    [[nodiscard]] std::uint64_t non_edge_count() const;
    [[nodiscard]] std::uint64_t constraint_count() const;

    void write(proof::ModelWriter& writer) const;
};

/// True if the vertex is in the clique.
constexpr proof::Variable variable_of(Vertex v)
{
    return proof::Variable{v};
}

} // namespace gss::clique
