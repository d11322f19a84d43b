#pragma once

#include "clique/non_edges.hh"
#include "clique/orbital_search.hh"
#include "clique/solver.hh"
#include "gss/proof/proof_log.hh"
#include "gss/run/random.hh"

#include <vector>

namespace gss::clique {

/// Refutes a clique in the standard model, along an orbital search. The redundance rule shows that if a
/// vertex of an orbit is chosen, then so may its first be. docs/clique-proofs.md has the argument.
class OrbitalProof {
public:
    /// `demand` asks for more than the solver's incumbent.
    OrbitalProof(const NonEdges& non_edges, proof::ProofLog& log, proof::ConstraintId demand, Solver& solver)
        : non_edges_(non_edges), log_(log), demand_(demand), solver_(solver)
    {
    }

    /// Returns the clause against the node's clique, which at the root is a contradiction.
    proof::ConstraintId refute(const OrbitalNode& node);

private:
    /// With the clique of its node chosen, no vertex of the orbit is.
    struct Dropped {
        std::span<const Vertex> orbit;
        proof::ConstraintId id;
    };

    proof::ConstraintId drop_orbit(const OrbitalNode& node, const OrbitalNode::Branch& branch);
    std::vector<proof::ConstraintId> prefer_first(std::span<const Vertex> orbit,
                                                  std::span<const Permutation> generators);
    Permutation widest_step(const std::vector<bool>& is_reached, std::span<const Permutation> generators);
    proof::ConstraintId refute_rest(const OrbitalNode& node);
    proof::ConstraintId demand_among(std::span<const Vertex> rest);

    const NonEdges& non_edges_;
    proof::ProofLog& log_;
    proof::ConstraintId demand_;
    Solver& solver_;
    run::Random random_{0};

    std::vector<Vertex> chosen_;
    std::vector<proof::Literal> nogood_; // the clause against them
    std::vector<Dropped> dropped_;
};

} // namespace gss::clique
