#pragma once

// Tells apart the formats that are only numbers, by how those fit together.

#include "gss/formats/format.hh"
#include "gss/formats/input.hh"

#include <optional>

namespace gss::formats {

/// None if the file may be an edge list or CSV. Throws Malformed if it cannot tell.
std::optional<Family> numbered_family(Start start);

/// Whether the first rows are all as long as each other, as an edge list's are, and are not METIS's.
bool is_even_table(std::string_view start);

} // namespace gss::formats
