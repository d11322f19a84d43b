#pragma once

#include "clique/explain.hh"
#include "clique/premises.hh"

#include <span>
#include <vector>

namespace gss::clique {

/// Follows a search, and closes each node by propagation: with its clique chosen, the non-neighbours and the
/// vertices that were refuted on the way are all left out, and then the caller's reasons fail. Unlike
/// Refutation it keeps no demand, so it serves weights and counts alike, at a cost for each node that is
/// linear in the vertices.
class PathProof {
public:
    PathProof(const Model& model, const Premises& premises, proof::ProofLog& log);

    void branch(Vertex v);

    /// The clause against the node's clique. The reasons do not need the non-neighbours of its first `spared`
    /// vertices to be left out.
    proof::ConstraintId refute(std::span<const proof::ConstraintId> reasons, std::size_t spared = 0);

    /// Returns to the parent. If that is the root, the nogood must stay; otherwise it may be retired.
    void backtrack(proof::ConstraintId nogood);

    /// At the root: from now on, that constraint says that `v` is left out. It may say so of others too.
    void replace_unit(Vertex v, proof::ConstraintId id) { units_[v] = id; }

    [[nodiscard]] std::span<const Vertex> clique() const { return clique_; }

    /// In a verbose proof.
    void explain(std::string_view event) { explain_node(log_, clique_, event); }

private:
    proof::ConstraintId refuted_neighbours(Vertex v);

    const Model& model_;
    const Premises& premises_;
    proof::ProofLog& log_;

    std::vector<Vertex> clique_;
    std::vector<proof::Literal> nogood_;

    /// For each vertex, the clause against it that the root has, if any.
    std::vector<proof::ConstraintId> units_;

    /// For each node below the root, the sum of its children's nogoods, if any.
    std::vector<proof::ConstraintId> refuted_;

    std::vector<proof::ConstraintId> hints_;
    proof::Derivation line_;
};

} // namespace gss::clique
