#pragma once

#include "gss/certificate.hh"
#include "gss/error.hh"
#include "gss/graph.hh"
#include "gss/limits.hh"

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <vector>

namespace gss {

/// The order in which the search colours the vertices. It changes the time taken, never the size found.
enum class CliqueOrder {
    automatic,  ///< `degeneracy`, until a colouring turns up that nearly settles the question
    degeneracy, ///< the vertex with the fewest neighbours goes last, again and again
    colouring,  ///< class by class of the best colouring found
    input,      ///< as the vertices are numbered
};

struct CliqueOptions {
    Limits limits{};

    /// Ask whether there is a clique of at least this size, instead of asking for the largest.
    std::optional<std::size_t> decide{};

    /// Work on the complement, and so find an independent set.
    bool complement = false;

    CliqueOrder order = CliqueOrder::automatic;

    /// The same graph, options and seed repeat a run exactly, on any processor.
    std::uint64_t seed = 0;

    /// If not empty, write a certificate: this name followed by `.opb`, `.pbp` and `.json`.
    std::filesystem::path prove{};

    /// Have VeriPB check the certificate. Without `prove`, it is written to a temporary folder and removed.
    bool verify = false;

    /// Explain the proof's steps in comments.
    bool verbose_proofs = false;

    /// The complement has only the standard model, which is linear in the edges already.
    ModelKind model = ModelKind::automatic;
};

struct CliqueResult {
    Status status = Status::aborted;

    /// In increasing order. When solved, a maximum clique, or one of exactly the decided size.
    /// When aborted, the largest found. When infeasible, empty.
    std::vector<Vertex> clique{};

    /// No clique is larger.
    std::size_t upper_bound = 0;

    /// Search nodes, without those of the second search that writes the proof.
    std::uint64_t nodes = 0;

    /// The files that `prove` asked for. Empty if the certificate was abandoned.
    std::filesystem::path proof_model{};
    std::filesystem::path proof_log{};

    /// Whether the whole certificate was checked and accepted.
    bool verified = false;
};

/// Finds a maximum clique. An arc counts as an edge; loops, labels and weights are ignored.
///
/// The time limit covers the search and the writing of the proof, not the check. If a limit ends either, the
/// status is `aborted`, and the certificate shows only `clique` and `upper_bound`.
///
/// Throws InputError for a graph too large to search or to model, or a `prove` that cannot name files;
/// MachineError if a file cannot be written or VeriPB cannot be run; CertificateError if `verify` fails.
CliqueResult maximum_clique(const Graph& graph, const CliqueOptions& options = {});

} // namespace gss
