#pragma once

#include "gss/graph.hh"
#include "gss/run/watch.hh"
#include "subgraph/relations.hh"

#include <cstdint>

namespace gss::subgraph {

/// When each technique is brought in. Users get the defaults. Tests force each on, since small graphs would
/// never get that far.
struct Strategy {
    bool uses_light_search = true;
    bool uses_cliques = true;
    bool uses_root_filter = true;
    Tier last_tier = Tier::distance;

    /// A stage is built once the work so far is its cost times this.
    double patience = 1;

    /// How long one technique runs before another may. Less wastes less on easy instances, and more on turns.
    run::Work turn = 50'000;

    /// The failures before the first restart. Fewer escape a bad choice sooner, and leave more nogoods.
    std::uint64_t restart_unit = 300;

    /// Up to so many vertices in the target, proofs prefer lemmas. See Knowledge.
    Vertex lemma_limit = 512;

    /// The terms that a proof's lemmas may have before all are dropped. VeriPB takes about 16 bytes for each.
    std::size_t lemma_room = 40'000'000;
};

} // namespace gss::subgraph
