#pragma once

#include "src/drawing.hh"

namespace gss::cli {

/// Shows the solution in a JSON result, or in a manifest's claim. Throws InputError if it has none for these
/// graphs.
void show_stored(const std::string& path, const std::vector<Graph>& graphs, Drawing& drawing);

} // namespace gss::cli
