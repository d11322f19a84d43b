#pragma once

#include "gss/formats/read.hh"
#include "gss/formats/reading.hh"

namespace gss::formats {

/// Turns what a reader has made into the file's graph, and notes what that merges. Throws Malformed if an
/// edge has two labels.
void assemble(Reading& reading, GraphFile& file, run::Watch& watch);

} // namespace gss::formats
