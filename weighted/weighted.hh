#pragma once

#include "gss/clique.hh"

namespace gss::weighted {

/// `maximum_weight_clique`, if that clique is known already.
WeightedCliqueResult find_from(std::span<const Vertex> known, const Graph& graph,
                               const WeightedCliqueOptions& options);

} // namespace gss::weighted
