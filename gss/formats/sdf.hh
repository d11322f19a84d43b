#pragma once

#include "gss/formats/input.hh"
#include "gss/formats/reading.hh"

#include <cstdint>
#include <optional>

namespace gss::formats {

/// Reads one record of an SD file, of which a molfile is the shortest kind. Unless `record` says, it is the
/// first, with a notice if there are more.
void read_sdf(Input& input, Reading& reading, std::optional<std::uint64_t> record, bool keeps_hydrogens);

} // namespace gss::formats
