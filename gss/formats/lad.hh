#pragma once

#include "gss/formats/input.hh"
#include "gss/formats/reading.hh"
#include "gss/formats/table.hh"

namespace gss::formats {

/// Reads the variant of LAD that is named, or if that is null, the one that fits the lengths of all lines.
void read_lad(Input& input, Reading& reading, const Format* named);

} // namespace gss::formats
