#pragma once

#include "gss/proof/proof_log.hh"
#include "subgraph/citations.hh"
#include "subgraph/reasons.hh"
#include "subgraph/relations.hh"
#include "subgraph/walks.hh"

#include <unordered_map>
#include <vector>

namespace gss::subgraph {

/// Turns reasons into constraints. A lemma is derived when it is first cited.
class Lemmas {
public:
    /// Without relations, no reason may be about reach.
    Lemmas(const Problem& problem, const Relations* relations, const Model& model, Citations& cite,
           proof::ProofLog& log, run::Watch& watch);

    /// For any kind but a sum or a lesson.
    proof::ConstraintId of(Reason reason);

    /// Appends a hint for each of the explanation's reasons. They last until `release`.
    void add_hints(const Explanation& explanation, std::vector<proof::ConstraintId>& hints);

    /// Retires the sums, and the lemmas too if they have more terms than that. No hint may be pending.
    void release(std::size_t most_terms);

private:
    struct Hash {
        std::size_t operator()(const Reason& reason) const;
    };

    using Cache = std::unordered_map<Reason, proof::ConstraintId, Hash>;

    template <class Derive>
    proof::ConstraintId cached(Cache& cache, Reason key, const Derive& derive);

    proof::ConstraintId derive(Reason reason);
    proof::ConstraintId link(Vertex a, Vertex u, Vertex b);
    proof::ConstraintId turned_round(Reason support, Vertex b);
    proof::ConstraintId walk(Reason reason, Reach reach);
    proof::ConstraintId paths(Reason reason, Reach reach);
    proof::ConstraintId two_steps(Vertex b, Vertex u);
    proof::ConstraintId one_step(Vertex b, Vertex w);
    proof::ConstraintId support(Reason reason, std::span<const Vertex> values,
                                std::vector<proof::ConstraintId> hints);
    proof::ConstraintId add_up(std::span<const proof::ConstraintId> terms);

    const Problem& problem_;
    const Relations* relations_;
    const Model& model_;
    Citations& cite_;
    proof::ProofLog& log_;
    Walks walks_;

    Cache lemmas_;
    Cache one_steps_;
    Cache two_steps_;

    /// In the order of their derivation, and about how many terms they have in all.
    std::vector<proof::ConstraintId> kept_;
    std::size_t terms_ = 0;

    std::vector<proof::ConstraintId> sums_;
    proof::Derivation line_;
};

} // namespace gss::subgraph
