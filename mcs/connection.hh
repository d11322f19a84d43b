#pragma once

#include "gss/proof/model_writer.hh"
#include "mcs/table.hh"

#include <cstdint>
#include <vector>

namespace gss::mcs {

/// The part of a model that makes the mapped rows of a table connected: each is within some steps, through
/// mapped rows, of one root.
struct Connection {
    /// The row is mapped, and within so many steps of the root.
    static proof::Variable within(std::uint32_t row, std::uint32_t steps)
    {
        return proof::table_variable('d', row, steps);
    }

    /// With `determined`, the mapping fixes all these variables, as a count needs: the root is the lowest
    /// mapped row, and a row is within every distance that it can be.
    void write(const Table& table, bool determined, proof::ModelWriter& writer);

    /// Appends the values that those variables have when `determined`.
    void assign(const std::vector<bool>& is_mapped, std::vector<proof::Literal>& assignment) const;

    /// For each row, the others that are next to it, in increasing order.
    std::vector<std::vector<std::uint32_t>> neighbours;

    /// Steps are counted from 0 to below this.
    std::uint32_t layers = 0;

    struct Rules {
        proof::ConstraintId needs_mapping;

        /// None in layer 0.
        proof::ConstraintId needs_neighbour;
    };

    /// After `write`: by layer and then by row; by row; and the one for the root.
    std::vector<std::vector<Rules>> rules{};
    std::vector<proof::ConstraintId> is_reached{};
    proof::ConstraintId one_root = proof::ConstraintId::none;
};

} // namespace gss::mcs
