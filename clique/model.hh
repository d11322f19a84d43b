#pragma once

#include "gss/graph.hh"
#include "gss/proof/model_writer.hh"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace gss::clique {

/// The standard and the compact model, as docs/models.md states them. A released model never changes.
struct Model {
    static constexpr const char* standard_kind = "standard";
    static constexpr const char* compact_kind = "compact";
    static constexpr std::uint64_t version = 1;

    /// Undirected.
    Graph graph;
    bool complement;

    /// If set, the model has no objective, and asks for a clique of at least this size or weight.
    std::optional<std::uint64_t> at_least;

    /// Never with `complement`.
    bool compact = false;

    /// The solutions are the maximal cliques, and there is no objective. Never with `complement`.
    bool maximal = false;

    /// If not empty, each vertex counts by its weight. The magnitudes add up to less than 2^63.
    std::span<const std::int64_t> weights{};

    /// In a piece: so many of the first vertices are left out.
    Vertex excluded = 0;

    [[nodiscard]] const char* kind() const { return compact ? compact_kind : standard_kind; }

    /// Pairs of vertices that no clique holds.
    [[nodiscard]] std::uint64_t non_edge_count() const;
    [[nodiscard]] std::uint64_t constraint_count() const;

    /// The compact model has a number, the size, in binary. This is the most that it can be.
    [[nodiscard]] std::uint64_t largest_size() const;

    /// The size is at least the number of chosen vertices.
    static constexpr proof::ConstraintId size_constraint{1};

    /// If the vertex is chosen, so are at least the size less one of its neighbours.
    static constexpr proof::ConstraintId neighbours_constraint(Vertex v)
    {
        return proof::ConstraintId{std::uint64_t{v} + 2};
    }

    /// With `maximal`, in the compact model: the size is at most the number of chosen vertices.
    [[nodiscard]] proof::ConstraintId exact_size_constraint() const
    {
        return proof::ConstraintId{std::uint64_t{graph.vertex_count()} + 2};
    }

    /// With `maximal`: if the vertex is left out, some chosen vertex is not its neighbour. The compact model
    /// says that fewer than the size are.
    [[nodiscard]] proof::ConstraintId maximal_constraint(Vertex v) const
    {
        return proof::ConstraintId{std::uint64_t{v} + 1 +
                                   (compact ? std::uint64_t{graph.vertex_count()} + 2 : 0)};
    }

    /// If any are `excluded`.
    [[nodiscard]] proof::ConstraintId exclusion_constraint() const
    {
        return proof::ConstraintId{constraint_count() - (at_least ? 1 : 0)};
    }

    /// In the standard model. The others follow it.
    [[nodiscard]] std::uint32_t first_non_edge() const { return 1 + (maximal ? graph.vertex_count() : 0); }

    /// A value for every variable.
    [[nodiscard]] std::vector<proof::Literal> assignment_for(std::span<const Vertex> clique) const;

    void write(proof::ModelWriter& writer) const;
};

/// True if the vertex is in the clique.
constexpr proof::Variable variable_of(Vertex v)
{
    return proof::Variable{v};
}

} // namespace gss::clique
