#pragma once

#include "gss/formats/input.hh"
#include "gss/formats/reading.hh"
#include "gss/formats/table.hh"

namespace gss::formats {

/// Whether all of the input is a graph in the ARG database's layout with attributes, or in the one without.
/// It only peeks.
bool fits_an_arg_layout(Input& input);

/// Reads the layout with attributes, and keeps what the named format keeps. If that is null, the format is
/// `vfmcs`, and a file that fits both layouts is refused.
void read_arg(Input& input, Reading& reading, const Format* named);

} // namespace gss::formats
