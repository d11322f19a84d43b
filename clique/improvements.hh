#pragma once

#include "gss/graph.hh"
#include "gss/run/monitor.hh"

#include <algorithm>
#include <functional>
#include <span>
#include <vector>

namespace gss::clique {

/// Has the monitor tell a caller of each better clique, with or without weights.
template <class Incumbent>
void follow(const Incumbent& incumbent, const std::function<void(std::span<const Vertex>)>& listener,
            run::Monitor& monitor)
{
    if (listener)
        monitor.follow([&] { return incumbent.score(); },
                       [&] {
                           std::vector<Vertex> clique = incumbent.clique();
                           std::ranges::sort(clique);
                           listener(clique);
                       });
}

} // namespace gss::clique
