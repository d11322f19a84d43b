#pragma once

#include "clique/model.hh"
#include "clique/solver.hh"
#include "gss/certificate.hh"
#include "gss/clique.hh"
#include "gss/proof/files.hh"
#include "gss/run/watch.hh"

namespace gss::clique {

/// Writes the proof of a finished search. It logs the one best clique, and then searches again to refute
/// anything better, so that heuristics and improving solutions never reach the log.
void write_proof(const Model& model, const CliqueClaim& claim, Solver& solver, io::Sink& file, bool verbose,
                 run::Watch& watch);

/// Writes the certificate of one run. Any call may end in run::Stopped.
class CertificateWriter {
public:
    /// Fails now, before the search, for whatever would fail after it: the files, the checker, the model's
    /// size.
    CertificateWriter(const Graph& graph, const CliqueOptions& options);

    /// Writes the proof of a finished search.
    void prove(const CliqueClaim& claim, Solver& solver, run::Watch& watch);

    /// Writes, in place of any proof begun, that of a stopped search: its clique, and the colouring or in the
    /// compact model the degrees. It sets the claim's upper bound to the one that it shows.
    void prove_bounds(CliqueClaim& claim, const Cover& colouring, run::Watch& watch);

    /// Writes the model and the manifest, and gives all files their names.
    void commit(const CliqueClaim& claim, run::Watch& watch);

    /// Checks the committed files as `verify_certificate` does.
    void check(run::Watch& watch) const;

    [[nodiscard]] const proof::Paths& paths() const { return files_.paths(); }

private:
    const Graph& graph_;
    const CliqueOptions& options_;
    Graph undirected_;
    bool is_compact_;
    proof::CertificateFiles files_;
};

} // namespace gss::clique
