#pragma once

#include "gss/proof/files.hh"
#include "gss/proof/proof_log.hh"
#include "gss/subgraph.hh"
#include "subgraph/citations.hh"
#include "subgraph/model.hh"
#include "subgraph/solver.hh"

namespace gss::subgraph {

/// Writes the three files of a certificate. Any call may end in run::Stopped.
class CertificateWriter {
public:
    /// Fails at once if the certificate could not be written, or with `verify`, checked.
    CertificateWriter(const Instance& instance, const SubgraphOptions& options, run::Watch& watch);

    /// Shows that the claim's mapping is a solution, in place of any proof begun.
    void prove_mapping(const SubgraphClaim& claim);

    /// Shows a no, or a count, by the solver that has found it.
    void prove_by_search(const SubgraphClaim& claim, Solver& solver);

    void commit(const SubgraphClaim& claim);
    void check() const;

    [[nodiscard]] const proof::Paths& paths() const { return files_.paths(); }

private:
    /// Writes the model, and starts the proof.
    proof::ProofLog begin(const SubgraphClaim& claim, const Citations& citations);

    const Instance& instance_;
    const SubgraphOptions& options_;
    run::Watch& watch_;
    proof::CertificateFiles files_;
    Model model_;
    bool is_compact_;
    bool has_begun_ = false;
};

} // namespace gss::subgraph
