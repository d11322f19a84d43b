#pragma once

#include "gss/formats/format.hh"
#include "gss/formats/input.hh"

namespace gss::formats {

/// Whether a file that has not been decoded is one of the ARG database's, whole or damaged.
bool is_arg(const Ending& ending, Input& input);

/// Of a decoded file: by its first lines where they are telling, and otherwise by its name. It only peeks.
/// Throws Malformed if it cannot tell.
const Format& detect_text(const Ending& ending, Input& input);

} // namespace gss::formats
