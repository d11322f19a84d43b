#pragma once

#include "clique/at_most_one.hh"
#include "clique/cover.hh"
#include "clique/path_proof.hh"

#include <optional>
#include <vector>

namespace gss::maximal {

/// Turns a search into a proof that the model has no solutions but those that it logs.
class CountProof {
public:
    CountProof(const clique::Model& model, proof::ProofLog& log, run::Watch& watch);

    /// Enters a child, and closes it.
    void branch(Vertex v);
    void backtrack();

    // Each node hears one of the next four, before it branches.

    /// Its clique is counted.
    void solution();

    /// It branches on the candidates that are not neighbours of `u`, which is adjacent to all of its clique.
    void pivot(Vertex u) { nodes_.back().pivot = u; }

    /// It has too few candidates to reach the size.
    void too_few() {}

    /// It branches on the candidates outside these classes, which are too few to reach the size.
    void coloured(const clique::Cover& cover);

    /// Closes the root, and returns the contradiction.
    proof::ConstraintId finish() { return refute(); }

private:
    struct Node {
        /// Where its part of `in_core_` begins.
        std::size_t first_in_core;

        bool is_solution = false;
        std::optional<Vertex> pivot{};
        proof::ConstraintId supply = proof::ConstraintId::none;
    };

    void shrink_model(Vertex v, proof::ConstraintId unit);
    proof::ConstraintId refute();
    proof::ConstraintId refute_solution();
    proof::ConstraintId refute_by_pivot(Vertex u);
    proof::ConstraintId refute_by_size(proof::ConstraintId supply);

    const clique::Model& model_;
    proof::ProofLog& log_;
    clique::Premises premises_;
    clique::PathProof path_;
    std::optional<clique::AtMostOne> at_most_one_;

    /// In the compact model: the size is at least the one asked for.
    proof::ConstraintId least_size_ = proof::ConstraintId::none;

    std::vector<Node> nodes_{{0}};

    /// The clauses in the checker's core that exclude solutions below the nodes of the path.
    std::vector<proof::ConstraintId> in_core_;

    /// The root's nogoods that have not been merged yet.
    std::vector<std::pair<Vertex, proof::ConstraintId>> units_;

    proof::Derivation line_;
};

} // namespace gss::maximal
