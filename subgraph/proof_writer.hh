#pragma once

#include "gss/proof/proof_log.hh"
#include "subgraph/citations.hh"
#include "subgraph/model.hh"
#include "subgraph/solver.hh"

namespace gss::subgraph {

/// Throws InputError if the kind that is asked for cannot be had.
bool is_to_be_compact(const Model& model, ModelKind asked);

/// Writes a model and its proof. Any call may end in run::Stopped.
struct ProofWriter {
    /// Shows that the claim's mapping is a solution.
    void prove_mapping(const SubgraphClaim& claim) const;

    /// Shows a no, or a count, by the solver that has found it.
    void prove_by_search(const SubgraphClaim& claim, Solver& solver) const;

    /// Writes the model, and starts the proof.
    [[nodiscard]] proof::ProofLog begin(const SubgraphClaim& claim, const Citations& citations) const;

    const Model& model;
    bool is_compact;
    bool verbose;
    io::Sink& model_file;
    io::Sink& log_file;
    run::Watch& watch;
};

} // namespace gss::subgraph
