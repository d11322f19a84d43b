#pragma once

#include "clique/core_non_edges.hh"
#include "clique/model.hh"
#include "clique/peeling.hh"
#include "clique/solver.hh"
#include "gss/proof/proof_log.hh"

#include <vector>

namespace gss::clique {

/// Refutes a clique of some size in the compact model. The vertices are excluded one by one in degeneracy
/// order: most for having too few neighbours left, and the others by a search among those.
class SparseProof {
public:
    SparseProof(const Model& model, proof::ProofLog& log, run::Watch& watch);

    /// `demand` asks for more than the solver's incumbent. Returns a contradiction.
    proof::ConstraintId refute(proof::ConstraintId demand, Solver& solver);

    /// No clique is larger, by the degrees alone.
    [[nodiscard]] std::size_t degree_bound() const;

    /// Returns the bound on the objective that this gives.
    proof::ConstraintId prove_degree_bound();

private:
    /// Of vertices from the start of the order, for as long as they have fewer later neighbours than that.
    /// Returns how many.
    std::size_t peel(proof::ConstraintId demand, std::size_t needed);

    void search_core(std::size_t first, Solver& solver, CoreNonEdges& non_edges, proof::ProofLog& log);
    void push_demand_around(std::size_t at, proof::Derivation& line);
    void exclude_by_degree(std::size_t at, proof::ProofLog& log);
    proof::ConstraintId contradict(proof::ConstraintId demand);

    const Model& model_;
    proof::ProofLog& log_;
    run::Watch& watch_;
    Peeling peeling_;

    /// The size is at least what the demand asks for.
    proof::ConstraintId least_size_ = proof::ConstraintId::none;

    /// For each vertex, the constraint that it is not chosen.
    std::vector<proof::ConstraintId> exclusions_;

    std::vector<Vertex> later_;
    proof::Derivation line_;
};

} // namespace gss::clique
