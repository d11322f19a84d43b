#pragma once

#include "gss/proof/model_writer.hh"

#include <cstdint>
#include <span>
#include <vector>

namespace gss::mcs {

/// The part of a model that maps rows one-to-one to columns, or to null: vertices to vertices, or edges to
/// edges.
struct Table {
    /// A variable that puts a row in a column.
    struct Choice {
        std::uint32_t row;
        std::uint32_t column;
        bool reversed;
        proof::Variable variable;

        /// The constraints on what the choice entails, which are numbered consecutively.
        proof::ConstraintId first_rule = proof::ConstraintId::none;
        std::uint32_t rule_count = 0;

        /// Whether its one rule is that it cannot be made.
        bool forbidden = false;

        [[nodiscard]] proof::ConstraintId rule(std::uint32_t i) const
        {
            return proof::ConstraintId{static_cast<std::uint64_t>(first_rule) + i};
        }
    };

    /// A row or a column.
    struct Line {
        /// Places in `choices`, in increasing order.
        std::vector<std::uint32_t> choices{};
        proof::ConstraintId at_most_one = proof::ConstraintId::none;

        /// For a row only.
        proof::ConstraintId at_least_one = proof::ConstraintId::none;
    };

    Table(char null_letter, std::size_t row_count, std::size_t column_count)
        : letter(null_letter), rows(row_count), columns(column_count)
    {
    }

    /// In increasing order of row, column and `reversed`.
    void add(std::uint32_t row, std::uint32_t column, bool reversed, proof::Variable variable);

    /// Null if the model has no such variable.
    [[nodiscard]] const Choice* find(std::uint32_t row, std::uint32_t column, bool reversed = false) const;
    [[nodiscard]] const Choice* find(proof::Variable variable) const;

    [[nodiscard]] proof::Variable null(std::size_t row) const
    {
        return proof::table_variable(letter, static_cast<std::uint32_t>(row), proof::null_column);
    }

    /// For each row: that it is null, or with `is_null` false, that it is mapped.
    [[nodiscard]] std::vector<proof::Literal> nulls(bool is_null) const;

    /// Each row takes at least one column or null; each at most one; and each column takes at most one row.
    void write(proof::ModelWriter& writer);

    char letter;
    std::vector<Choice> choices;
    std::vector<Line> rows;
    std::vector<Line> columns;
};

} // namespace gss::mcs
