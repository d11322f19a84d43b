#pragma once

#include "gss/clique.hh"
#include "gss/proof/files.hh"
#include "gss/proof/proof_log.hh"
#include "weighted/claim.hh"
#include "weighted/solver.hh"

namespace gss::weighted {

/// Searches again after a finished search, and derives a contradiction from the demand for more.
proof::ConstraintId refute(const clique::Model& model, Solver& solver, proof::ConstraintId demand,
                           proof::ProofLog& log, run::Watch& watch);

/// Takes the steps of `proof::certify` for one run. Any call may end in run::Stopped.
class CertificateWriter {
public:
    /// Fails now, before the search, for whatever would fail after it.
    CertificateWriter(const Graph& graph, const Weights& weights, const WeightedCliqueOptions& options,
                      run::Watch& watch);

    void prove(const WeightedCliqueClaim& claim, Solver& solver);
    void prove_bounds(const WeightedCliqueClaim& claim, Solver& solver);
    void commit(const WeightedCliqueClaim& claim);
    void check() const;

    [[nodiscard]] const proof::Paths& paths() const { return files_.paths(); }

private:
    const Graph& graph_;
    const Weights& weights_;
    const WeightedCliqueOptions& options_;
    run::Watch& watch_;
    Graph undirected_;
    bool is_compact_;
    proof::CertificateFiles files_;
};

} // namespace gss::weighted
