#pragma once

#include "gss/io/text.hh"

#include <cstdint>

namespace gss::proof {

/// Constraints are numbered from 1: the model's in order, then those of the proof.
enum class ConstraintId : std::uint64_t { none = 0 };

/// A variable holds its own name, which is made of indices: a user's names never reach the files.
/// `Variable{i}` is named `x1` for 0, `x2` for 1, and so on. `table_variable` makes the others.
enum class Variable : std::uint64_t {};

/// Rows and columns are below this. As a column it is spelt `null`.
inline constexpr std::uint32_t null_column = (1U << 28) - 1;

/// Such as `x3_7` or `y3_null`.
constexpr Variable table_variable(char letter, std::uint32_t row, std::uint32_t column)
{
    return Variable{(static_cast<std::uint64_t>(letter) << 56) | (std::uint64_t{row} << 28) | column};
}

struct Literal {
    Variable variable;
    bool negated;

    bool operator==(const Literal&) const = default;
};

constexpr Literal is_true(Variable variable)
{
    return {variable, false};
}

constexpr Literal is_false(Variable variable)
{
    return {variable, true};
}

inline io::Text& operator<<(io::Text& text, ConstraintId id)
{
    return text << static_cast<std::uint64_t>(id);
}

inline io::Text& operator<<(io::Text& text, Variable variable)
{
    const auto bits = static_cast<std::uint64_t>(variable);
    const auto letter = static_cast<char>(bits >> 56);
    if (letter == 0)
        return text << "x" << bits + 1;
    text << std::string_view(&letter, 1) << ((bits >> 28) & null_column) << "_";
    return (bits & null_column) == null_column ? text << "null" : text << (bits & null_column);
}

inline io::Text& operator<<(io::Text& text, Literal literal)
{
    return (literal.negated ? text << "~" : text) << literal.variable;
}

struct Term {
    std::uint64_t coefficient;
    Literal literal;
};

} // namespace gss::proof
