#pragma once

#include "gss/proof/files.hh"
#include "gss/subgraph.hh"
#include "subgraph/proof_writer.hh"

namespace gss::subgraph {

/// Writes the three files of a certificate. Any call may end in run::Stopped.
class CertificateWriter {
public:
    /// Fails at once if the certificate could not be written, or with `verify`, checked.
    CertificateWriter(const Instance& instance, const SubgraphOptions& options, run::Watch& watch);

    /// In place of any proof begun.
    ProofWriter begin();

    void commit(const SubgraphClaim& claim);
    void check() const;

    [[nodiscard]] const proof::Paths& paths() const { return files_.paths(); }

private:
    const Instance& instance_;
    const SubgraphOptions& options_;
    run::Watch& watch_;
    proof::CertificateFiles files_;
    Model model_;
    bool is_compact_;
    bool has_begun_ = false;
};

} // namespace gss::subgraph
