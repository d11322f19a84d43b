#pragma once

#include "gss/proof/proof_log.hh"
#include "subgraph/analysis.hh"
#include "subgraph/citations.hh"
#include "subgraph/exclusions.hh"
#include "subgraph/lemmas.hh"
#include "subgraph/root_proof.hh"

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace gss::subgraph {

/// Turns either search into a proof: an observer with the events of `Unobserved`.
///
/// A node takes one step: a clause against those assignments that its failure rests on, with the constraints
/// that show it as hints. Nothing else that the search inferred reaches the proof.
class Refutation {
public:
    static constexpr bool certifies = true;

    Refutation(const Knowledge& knowledge, const Model& model, Citations& cite, proof::ProofLog& log,
               run::Watch& watch);

    void decide(Pair pair);
    void force(Pair pair);
    void reserve(std::span<const Vertex> vertices, std::span<const Vertex> values);

    void exhaust(Vertex a);
    void overfill(std::span<const Vertex> vertices, std::span<const Vertex> values);
    void misorder(Problem::Occurrence occurrence);
    void count(Images images);

    bool backtrack();
    void restart();

    /// Once the root is closed.
    [[nodiscard]] proof::ConstraintId contradiction() const { return nogood_; }

private:
    struct Frame {
        /// The time of its decision.
        Trail::Time start = 0;

        /// The vertex that it branches on. The values of its closed children, their nogoods, and the earlier
        /// steps that those rest on.
        Vertex a = no_vertex;
        std::vector<Vertex> refuted{};
        std::vector<proof::ConstraintId> nogoods{};
        std::vector<Trail::Time> needed{};

        /// Whether a solution has been logged at or below the node.
        bool has_solutions = false;
    };

    /// After the analysis's own hints come the frame's nogoods, and then `last`.
    void close(std::string_view event, std::span<const Reason> last = {});
    void learn();
    void prepare_step(const Explanation& explanation);
    void describe(std::string_view event);

    Knowledge knowledge_;
    const Model& model_;
    proof::ProofLog& log_;
    Exclusions exclusions_;
    Lemmas lemmas_;
    RootProof root_;
    Analysis analysis_;
    Trail& trail_ = analysis_.trail();
    std::vector<Frame> frames_{{}};

    /// Of the node that was closed last, and the times of its assignments from the latest down.
    proof::ConstraintId nogood_ = proof::ConstraintId::none;
    std::vector<Trail::Time> assignments_;

    std::vector<proof::ConstraintId> hints_;
    std::vector<proof::Literal> clause_;
};

} // namespace gss::subgraph
