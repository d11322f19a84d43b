#pragma once

#include "gss/mcs.hh"
#include "gss/proof/files.hh"
#include "gss/proof/proof_log.hh"
#include "mcs/model.hh"
#include "mcs/solver.hh"

#include <optional>

namespace gss::mcs {

/// Writes the certificate of one run. Any call may end in run::Stopped.
class CertificateWriter {
public:
    /// Fails now, before the search, for whatever would fail after it: the model's size, the files, the
    /// checker.
    CertificateWriter(const Instance& instance, const McsOptions& options, run::Watch& watch);

    /// Writes the model and the proof of a finished search. It logs the one best mapping, and then searches
    /// again to refute anything better.
    void prove(const McsClaim& claim, Solver& solver);

    /// Writes, in place of any proof begun, that of a stopped search: its mapping, and the bound that the
    /// labels give, which becomes the claim's.
    void prove_bounds(McsClaim& claim);

    /// Writes the manifest, and gives all files their names.
    void commit(const McsClaim& claim);

    /// Checks the committed files as `verify_certificate` does.
    void check() const;

    [[nodiscard]] const proof::Paths& paths() const { return files_.paths(); }

private:
    /// Writes the claim's model, unless that has been done, and begins a proof of it.
    proof::ProofLog begin(const McsClaim& claim);

    const Instance& instance_;
    const McsOptions& options_;
    run::Watch& watch_;
    proof::CertificateFiles files_;
    std::optional<Model> model_;
    std::optional<Model::Demand> written_;
    std::uint64_t constraints_ = 0;
};

} // namespace gss::mcs
