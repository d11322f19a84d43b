#pragma once

#include "subgraph/analysis.hh"
#include "subgraph/exclusions.hh"
#include "subgraph/lemmas.hh"

#include <span>
#include <vector>

namespace gss::subgraph {

/// Derives the exclusions of the root, each only once it is cited. One may rest on earlier ones, in chains
/// too long for recursion.
class RootProof {
public:
    RootProof(const Knowledge& knowledge, Exclusions& exclusions, Lemmas& lemmas, proof::ProofLog& log,
              run::Watch& watch)
        : knowledge_(knowledge), exclusions_(exclusions), lemmas_(lemmas), log_(log),
          analysis_(knowledge, exclusions, watch)
    {
    }

    /// Derives those of the pairs that the exclusions lack. No hint may be pending.
    void exclude(std::span<const Pair> pairs);

private:
    struct Goal {
        Pair pair;
        Explanation explanation;

        /// So many of its own exclusions have been seen to.
        std::size_t done = 0;
    };

    Explanation explain(Pair pair);
    void derive(const Goal& goal);

    const Knowledge& knowledge_;
    Exclusions& exclusions_;
    Lemmas& lemmas_;
    proof::ProofLog& log_;
    Analysis analysis_;
    std::vector<Goal> goals_;
    std::vector<proof::ConstraintId> hints_;
};

} // namespace gss::subgraph
