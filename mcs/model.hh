#pragma once

#include "gss/proof/model_writer.hh"
#include "gss/run/watch.hh"
#include "mcs/connection.hh"
#include "mcs/definition.hh"
#include "mcs/table.hh"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace gss::mcs {

/// The standard model, as docs/models.md states it. A released model never changes.
class Model {
public:
    static constexpr const char* kind = "standard";
    static constexpr std::uint64_t version = 1;

    /// What the model asks for.
    struct Demand {
        /// If set, the model has no objective, and asks for a common subgraph of at least this size.
        std::optional<std::size_t> at_least;

        /// Whether each mapping must be exactly one solution.
        bool counted = false;

        bool operator==(const Demand&) const = default;
    };

    /// Makes the variables. The instance has passed `check_model_size`.
    Model(Instance instance, run::Watch& watch);

    /// Makes it a piece's model. The literals are choices of `items`.
    void confine_to(std::vector<proof::Literal> cube) { cube_ = std::move(cube); }

    /// After writing: the constraint that holds them all, if there are any.
    [[nodiscard]] proof::ConstraintId cube_constraint() const { return cube_constraint_; }

    /// Writes the constraints, and notes their numbers.
    void write(const Demand& demand, proof::ModelWriter& writer);

    /// A value for every variable, always in the same order.
    [[nodiscard]] std::vector<proof::Literal> assignment_for(const Mapping& mapping) const;

    /// The pairs of vertices that are true in an assignment of that order.
    [[nodiscard]] Mapping mapping_in(std::span<const proof::Literal> assignment) const;

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] const Table& vertices() const { return vertices_; }

    /// The table whose mapped rows are maximised: the vertices, or the edges.
    [[nodiscard]] const Table& items() const { return instance_.edges ? edges_ : vertices_; }

    /// The choices of vertices that a choice of an edge stands for. A loop has one.
    [[nodiscard]] std::vector<const Table::Choice*> ends_of(const Table::Choice& choice) const;

    /// Without layers unless the instance is connected.
    [[nodiscard]] const Connection& connection() const { return connection_; }

    /// After writing a counted model: constraints that propagate the value of every other variable from those
    /// of the items' table, and of the vertices that are mapped.
    [[nodiscard]] std::span<const proof::ConstraintId> completion() const { return completion_; }

private:
    void add_vertex_choices(run::Watch& watch);
    void add_edge_choices(run::Watch& watch);
    void find_neighbours(run::Watch& watch);
    [[nodiscard]] std::vector<bool> dead_choices() const;
    void write_adjacency(proof::ModelWriter& writer);
    void write_common_edges(proof::ModelWriter& writer);

    Instance instance_;
    std::vector<Edge> edge_lists_[2];
    Table vertices_;
    Table edges_;
    Connection connection_;
    std::vector<proof::ConstraintId> completion_;
    std::vector<proof::Literal> cube_;
    proof::ConstraintId cube_constraint_ = proof::ConstraintId::none;
};

} // namespace gss::mcs
