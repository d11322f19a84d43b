#include "mcs/table.hh"

#include "gss/proof/cube.hh"

#include <algorithm>
#include <utility>

namespace gss::mcs {

void Table::add(std::uint32_t row, std::uint32_t column, bool reversed, proof::Variable variable)
{
    rows[row].choices.push_back(static_cast<std::uint32_t>(choices.size()));
    columns[column].choices.push_back(static_cast<std::uint32_t>(choices.size()));
    choices.push_back({row, column, reversed, variable});
}

const Table::Choice* Table::find(std::uint32_t row, std::uint32_t column, bool reversed) const
{
    const auto key = [&](std::uint32_t i) { return std::pair{choices[i].column, choices[i].reversed}; };
    const auto found = std::ranges::lower_bound(rows[row].choices, std::pair{column, reversed}, {}, key);
    return found != rows[row].choices.end() && key(*found) == std::pair{column, reversed} ? &choices[*found]
                                                                                          : nullptr;
}

const Table::Choice* Table::find(proof::Variable variable) const
{
    const proof::Cell cell = proof::cell_of(variable);
    for (const bool reversed : {false, true})
        if (const Choice* const choice =
                cell.row < rows.size() ? find(cell.row, cell.column, reversed) : nullptr;
            choice != nullptr && choice->variable == variable)
            return choice;
    return nullptr;
}

std::vector<proof::Literal> Table::nulls(bool is_null) const
{
    std::vector<proof::Literal> literals;
    for (std::size_t row = 0; row < rows.size(); ++row)
        literals.push_back({null(row), !is_null});
    return literals;
}

void Table::write(proof::ModelWriter& writer)
{
    const auto literals_of = [&](const Line& line, bool negated) {
        std::vector<proof::Literal> literals;
        literals.reserve(line.choices.size() + 1);
        for (const std::uint32_t i : line.choices)
            literals.push_back({choices[i].variable, negated});
        return literals;
    };
    for (std::size_t row = 0; row < rows.size(); ++row) {
        auto literals = literals_of(rows[row], false);
        literals.push_back(is_true(null(row)));
        rows[row].at_least_one = writer.at_least(1, literals);
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
        auto literals = literals_of(rows[row], true);
        literals.push_back(is_false(null(row)));
        rows[row].at_most_one = writer.at_least(literals.size() - 1, literals);
    }
    for (Line& column : columns)
        if (!column.choices.empty())
            column.at_most_one = writer.at_least(column.choices.size() - 1, literals_of(column, true));
}

} // namespace gss::mcs
