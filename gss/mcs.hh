#pragma once

#include "gss/certificate.hh"
#include "gss/error.hh"
#include "gss/graph.hh"
#include "gss/limits.hh"
#include "gss/progress.hh"

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>

namespace gss {

/// How a common subgraph is sought. It changes the time taken, never the optimum or the count.
enum class McsMethod {
    automatic, ///< whichever suits the graphs
    split,     ///< McSplit's classes of vertices that may still be mapped to each other
    clique,    ///< cliques of the association graph, whose vertices are the pairs that may be mapped
};

struct McsOptions {
    Limits limits{};

    /// Ask whether there is a common subgraph of at least this size, instead of asking for the largest.
    std::optional<std::size_t> decide{};

    /// The common subgraph must be connected, ignoring direction.
    bool connected = false;

    /// The common subgraph need not be induced, and its size is its number of edges. Every mapped vertex lies
    /// on a common edge. Among those with as many edges, the number of vertices plays no part.
    bool edges = false;

    /// Count the mappings of at least the decided size. It needs `decide`.
    bool count = false;

    /// With `count`: hears each of them once. The mapping lasts for the call only.
    std::function<void(const Mapping&)> on_solution{};

    McsMethod method = McsMethod::automatic;

    /// The same graphs, options and seed repeat a run exactly, on any processor.
    std::uint64_t seed = 0;

    /// If not empty, write a certificate: this name followed by `.opb`, `.pbp` and `.json`.
    std::filesystem::path prove{};

    /// Have VeriPB check the certificate. Without `prove`, it is written to a temporary folder and removed.
    bool verify = false;

    /// Explain the proof's steps in comments.
    bool verbose_proofs = false;

    /// How many threads share the search, or 0 for one on each core. With more than one, a run need not
    /// repeat exactly, and `on_solution` is called from any of them, one at a time.
    std::uint64_t threads = 1;

    OnProgress on_progress{};

    /// Hears ever larger common subgraphs, on the calling thread, and last the largest. One that is beaten
    /// within about a millisecond may be skipped. The mapping lasts for the call only.
    std::function<void(const Mapping&)> on_improvement{};
};

struct McsResult {
    Status status = Status::aborted;

    /// When solved, a largest common subgraph, or one of at least the decided size. When aborted, the largest
    /// found. Empty when infeasible, and after a finished count.
    Mapping mapping{};

    /// With the option `edges`: how many edges the mapping preserves. If either graph is directed, arcs.
    std::size_t edges = 0;

    /// No common subgraph has more vertices, or with the option `edges`, more edges.
    std::size_t upper_bound = 0;

    /// With `count`. When aborted, those found so far.
    std::uint64_t solution_count = 0;

    /// Search nodes, without those of the second search that writes the proof.
    std::uint64_t nodes = 0;

    /// The files that `prove` asked for. Empty if the certificate was abandoned.
    std::filesystem::path proof_model{};
    std::filesystem::path proof_log{};

    /// Whether the whole certificate was checked and accepted.
    bool verified = false;
};

/// Finds a maximum common induced subgraph, or with `edges`, one with the most edges.
///
/// Vertices and edges map only to those with the same label, and a missing label is a label of its own. Arcs
/// keep their direction, an edge counts as both arcs, and a loop needs a loop. Weights are ignored.
///
/// The time limit covers the search and the writing of the proof, not the check. If a limit ends either, the
/// status is `aborted`, and the certificate shows only `mapping` and `upper_bound`.
///
/// Throws InputError for `count` without `decide`, graphs too large to model or for the clique method, or a
/// `prove` that cannot name files; MachineError if a file cannot be written or VeriPB cannot be run;
/// CertificateError if `verify` fails.
McsResult maximum_common_subgraph(const Graph& first, const Graph& second, const McsOptions& options = {});

} // namespace gss
