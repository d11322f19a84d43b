#pragma once

#include "gss/formats/format.hh"
#include "gss/formats/input.hh"

namespace gss::formats {

/// By the first bytes. Throws Malformed for an archive of a kind that gss does not open.
Compression compression_of(Input& input);

/// Undoes gzip or zstd, within the limits on what that may yield.
Input decompress(Input packed, Compression compression, run::Watch& watch);

} // namespace gss::formats
