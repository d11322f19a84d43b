#pragma once

// What only the whole of an edge list or CSV file shows about its vertices.

#include "gss/formats/reading.hh"

namespace gss::formats {

/// Drops a first edge that is really `VERTICES EDGES`, or the `ROWS COLUMNS ENTRIES` of a matrix. The edges
/// must still hold the file's numbers.
void drop_row_of_counts(Reading& reading, std::string_view third_cell);

/// Merges `2.0` with `2`, and notes names that look like mistakes.
void review_names(Reading& reading, bool first_row_is_in_doubt);

} // namespace gss::formats
