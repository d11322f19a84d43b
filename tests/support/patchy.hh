#pragma once

#include "gss/graph.hh"
#include "gss/run/random.hh"

namespace gss::test {

/// Small dense patches in a large sparse graph, so that the best clique may lie outside the core. It has
/// loops and a hub, and may be directed.
Graph patchy_graph(run::Random& random);

/// The same graph, with weights from `least` to `most`, each times `scale`.
Graph with_weights(const Graph& graph, run::Random& random, int least, int most, std::int64_t scale = 1);

} // namespace gss::test
