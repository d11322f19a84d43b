#pragma once

#include "clique/orbital_search.hh"
#include "gss/clique.hh"

namespace gss::clique {

/// `maximum_clique`, which turns to symmetry after that much work, and may know a clique already.
CliqueResult find_with(const Patience& patience, const Graph& graph, const CliqueOptions& options,
                       std::span<const Vertex> known = {});

} // namespace gss::clique
