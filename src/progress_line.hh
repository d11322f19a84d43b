#pragma once

#include "gss/progress.hh"

#include <string>

namespace gss::cli {

/// Shows progress as the live line, once the program has run for half a second. Empty unless standard error
/// is a terminal. `phase` stands in for the progress's own.
OnProgress progress_line(const std::string& phase = "");

} // namespace gss::cli
