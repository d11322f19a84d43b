#pragma once

// Colourings from their definition, which shares nothing with the solver.

#include "gss/certificate.hh"

namespace gss::test {

/// Tries each colour for each vertex in turn. Loops are ignored.
bool is_colourable_by_brute_force(const Graph& graph, std::size_t colours,
                                  std::optional<Vertex> without = {});

std::size_t chromatic_number_by_brute_force(const Graph& graph);

} // namespace gss::test
