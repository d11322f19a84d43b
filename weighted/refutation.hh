#pragma once

#include "clique/path_proof.hh"
#include "weighted/supply.hh"

#include <vector>

namespace gss::weighted {

/// Turns a search into a proof. At each node, the demand plus the bound's supply leave a shortfall that only
/// the branches could make up.
class Refutation {
public:
    /// `demand` asks for more than the incumbent's weight.
    Refutation(const clique::Model& model, proof::ProofLog& log, proof::ConstraintId demand,
               run::Watch& watch);

    /// Takes the parts of the node's bound, until `bounded` is called. A node that has none needs neither.
    Supply& supply() { return supply_; }
    void bounded();

    void branch(Vertex v);
    void backtrack();

    /// Closes the root, and returns the contradiction.
    proof::ConstraintId finish();

private:
    proof::ProofLog& log_;
    proof::ConstraintId demand_;
    clique::Premises premises_;
    clique::PathProof path_;
    Supply supply_;

    /// For each node of the path.
    std::vector<proof::ConstraintId> shortfalls_;
};

} // namespace gss::weighted
