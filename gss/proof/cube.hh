#pragma once

#include "gss/proof/terms.hh"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace gss::proof {

/// A part of a search: the solutions in which all of these are true.
using Cube = std::vector<Literal>;

/// A binary tree of decisions, in preorder. A literal is followed by the part where it is true, and then by
/// that where it is false. Nothing stands for a leaf.
using Cut = std::vector<std::optional<Literal>>;

/// One leaf for each literal that is the first to be true, and one where none is. Empty without literals.
Cut chain_of(std::span<const Literal> literals);

/// As a proof spells them, with spaces between, and `.` for a leaf.
std::string spelling_of(const Cube& cube);
std::string spelling_of(const Cut& cut);

/// Each returns nothing unless the text is exactly such a spelling.
std::optional<Cube> cube_in(std::string_view text);
std::optional<Cut> cut_in(std::string_view text);

/// Of a `table_variable`.
struct Cell {
    char letter;
    std::uint32_t row;
    std::uint32_t column;
};
Cell cell_of(Variable variable);

} // namespace gss::proof
