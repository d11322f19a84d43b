#pragma once

#include "draw/panel.hh"
#include "gss/run/watch.hh"

#include <filesystem>

namespace gss::draw {

/// What an edge's length aims at, in pixels.
inline constexpr double edge_length = 72;

/// Graphviz's `neato`, from the PATH. Throws MachineError if there is none.
std::filesystem::path find_graphviz();

/// Has Graphviz place the nodes that are not pinned. It is given numbers alone, and none of the user's text.
/// An edge from a pinned node to another aims at `reach` instead.
void lay_out(Panel& panel, double reach, run::Watch& watch);

} // namespace gss::draw
