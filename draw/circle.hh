#pragma once

#include "draw/panel.hh"
#include "gss/run/watch.hh"

namespace gss::draw {

/// Puts so many of the first nodes on a circle, where each edge of a clique can be seen, and the others
/// outside it.
void lay_out_around_circle(Panel& panel, std::size_t count, run::Watch& watch);

} // namespace gss::draw
