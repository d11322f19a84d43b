#pragma once

#include "gss/certificate.hh"
#include "gss/error.hh"
#include "gss/graph.hh"
#include "gss/limits.hh"
#include "gss/progress.hh"

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>

namespace gss {

struct SubgraphOptions {
    Limits limits{};

    SubgraphQuestion question{};

    /// In a count: stop, as `aborted`, once so many have been found. It is at least 1.
    std::optional<std::uint64_t> solution_limit{};

    /// In a count: hears each mapping once. The mapping lasts for the call only.
    std::function<void(const Mapping&)> on_solution{};

    /// The same graphs, options and seed repeat a run exactly, on any processor.
    std::uint64_t seed = 0;

    /// If not empty, write a certificate: this name followed by `.opb`, `.pbp` and `.json`.
    std::filesystem::path prove{};

    /// Have VeriPB check the certificate. Without `prove`, it is written to a temporary folder and removed.
    bool verify = false;

    /// Explain the proof's steps in comments.
    bool verbose_proofs = false;

    ModelKind model = ModelKind::automatic;

    /// How many threads share the search, or 0 for one on each core. With more than one, a run need not
    /// repeat exactly, and `on_solution` is called from any of them, one at a time.
    std::uint64_t threads = 1;

    OnProgress on_progress{};
};

struct SubgraphResult {
    Status status = Status::aborted;

    /// The first mapping that was found, if any. Empty after a finished count.
    Mapping mapping{};

    /// In a count. When aborted, those found so far.
    std::uint64_t solution_count = 0;

    /// The choices that the search made, and all its assignments, forced ones too. Both leave out the second
    /// search that writes the proof.
    std::uint64_t nodes = 0;
    std::uint64_t propagations = 0;

    /// The files that `prove` asked for. Empty if no certificate was written.
    std::filesystem::path proof_model{};
    std::filesystem::path proof_log{};

    /// Whether the whole certificate was checked and accepted.
    bool verified = false;
};

/// Finds or counts the mappings of the pattern's vertices into the target's under which edges land on edges.
///
/// Arcs keep their direction, an edge counts as both arcs, and a loop needs a loop. If the pattern has labels
/// on vertices, or on edges, those must be kept, and a missing label is a label of its own. Weights are
/// ignored.
///
/// The time limit covers the search and the writing of the proof, not the check. If a limit ends either, the
/// status is `aborted`. The certificate then shows only that `mapping` is a solution, and without one, none
/// is written.
///
/// Throws InputError for a question that names a vertex wrongly, options of a count without one, a standard
/// model that is too large, or a `prove` that cannot name files; MachineError if a file cannot be written or
/// VeriPB cannot be run; CertificateError if `verify` fails.
SubgraphResult find_subgraph(const Graph& pattern, const Graph& target, const SubgraphOptions& options = {});

} // namespace gss
