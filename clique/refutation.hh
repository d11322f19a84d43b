#pragma once

#include "clique/at_most_one.hh"
#include "clique/certifier.hh"
#include "clique/cover_proof.hh"
#include "clique/explain.hh"
#include "clique/non_edges.hh"
#include "gss/proof/derivation.hh"
#include "gss/proof/proof_log.hh"

#include <vector>

namespace gss::clique {

/// Turns a search into a proof. Each node has a demand: if the clique so far is chosen, then enough of the
/// candidates are. A cover shows that they cannot be, which leaves a clause against that clique, and adding
/// the clause to the parent's demand takes the child's vertex out of it.
class Refutation final : public Certifier {
public:
    /// `demand` says that more than `to_beat` vertices are chosen, unless one of those literals is true.
    Refutation(const NonEdges& non_edges, proof::ProofLog& log, proof::ConstraintId demand, int to_beat,
               std::span<const proof::Literal> unless = {});

    /// Turns to another root, after `finish`. Lemmas are kept.
    void restart(proof::ConstraintId demand, std::span<const proof::Literal> unless);

    void branch(Vertex v, std::span<const Vertex> excluded) override;
    void bound_all(const Cover& cover) override;
    void bound_part(const Cover& cover) override;
    void backtrack() override;

    /// Closes the root, and returns the constraint that only a literal of `unless` can satisfy.
    proof::ConstraintId finish();

private:
    struct Frame {
        /// None until it is needed: a leaf's demand is never logged by itself.
        proof::ConstraintId demand = proof::ConstraintId::none;

        /// The bound of a cover, and the vertices that it leaves to weakening.
        proof::ConstraintId supply = proof::ConstraintId::none;
        std::vector<Vertex> lone{};

        /// Whether the cover supplies less than the demand allows.
        bool has_slack = false;

        /// Whether a clause derived from the demand lacks this node's vertex, which excluded nothing.
        bool lacks_vertex = false;

        /// Whether the parent has already lost this node's vertex.
        bool closed = false;
    };

    Frame& frame() { return frames_[clique_.size()]; }
    Frame& parent() { return frames_[clique_.size() - 1]; }

    bool note_cover(const Cover& cover, proof::Derivation& supply);
    void push_demand(std::span<const Vertex> weakened);
    void push_weakened(proof::ConstraintId demand, std::span<const Vertex> weakened);
    void close_by_addition();
    void close_by_propagation(bool has_supply);
    void replace_parent_demand();
    [[nodiscard]] bool should_propagate();
    proof::ConstraintId exclusion_lemma(Vertex v);
    void explain(std::string_view event) { explain_node(log_, clique_, event); }

    const NonEdges& non_edges_;
    proof::ProofLog& log_;
    AtMostOne at_most_one_;
    CoverProof cover_proof_;
    proof::ConstraintId first_demand_ = proof::ConstraintId::none;
    proof::ConstraintId contradiction_ = proof::ConstraintId::none;
    int to_beat_;

    std::vector<Frame> frames_;
    std::vector<Vertex> clique_;
    std::vector<proof::Literal> nogood_; // the clause against the clique
    std::vector<Vertex> excluded_;       // by the last branch
    proof::Derivation line_;
    proof::Derivation supply_;

    struct Exclusion {
        proof::ConstraintId lemma = proof::ConstraintId::none;

        /// The non-edges that the lemma would have saved so far.
        std::size_t forgone = 0;
    };
    std::vector<Exclusion> exclusions_;
};

} // namespace gss::clique
