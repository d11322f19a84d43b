#pragma once

#include "draw/panel.hh"

#include <filesystem>

namespace gss::draw {

/// A place for each vertex, in the file's own units. Each line that is not blank or a `#` comment has two
/// numbers, or Mathematica's `{x, y}` with `+ - * /`, brackets and `Sqrt[]`. The lines are the vertices in
/// their order or, if they are more, go by the vertices' numbers from 1.
///
/// Throws InputError, with the line and the cause, if the file is malformed or does not fit the graph.
std::vector<Point> read_coordinates(const std::filesystem::path& path, const Graph& graph);

} // namespace gss::draw
