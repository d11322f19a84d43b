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
#include <span>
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

    /// How many threads share the search, or 0 for one on each core. With more than one, a run need not
    /// repeat exactly.
    std::uint64_t threads = 1;

    /// Whether a search that proves hard looks for automorphisms, to search just one vertex of each orbit.
    bool symmetry = true;

    OnProgress on_progress{};

    /// Hears ever better cliques, on the calling thread, and last the best. One that is beaten within about a
    /// millisecond may be skipped. The vertices are in increasing order, and last for the call only.
    std::function<void(std::span<const Vertex>)> on_improvement{};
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

/// The fields without a comment mean what they do in CliqueOptions.
struct WeightedCliqueOptions {
    Limits limits{};

    /// Ask whether there is a clique of at least this weight, instead of asking for the heaviest.
    std::optional<std::uint64_t> decide{};

    bool complement = false;
    std::uint64_t seed = 0;
    std::filesystem::path prove{};
    bool verify = false;
    bool verbose_proofs = false;
    ModelKind model = ModelKind::automatic;
    std::uint64_t threads = 1;
    OnProgress on_progress{};
    std::function<void(std::span<const Vertex>)> on_improvement{};
};

/// The fields without a comment mean what they do in CliqueResult.
struct WeightedCliqueResult {
    Status status = Status::aborted;

    /// In increasing order. When solved, a heaviest clique, or one of at least the decided weight. When
    /// aborted, the heaviest found. When infeasible, empty. It holds only vertices of positive weight.
    std::vector<Vertex> clique{};
    std::int64_t weight = 0;

    /// No clique is heavier.
    std::int64_t upper_bound = 0;

    std::uint64_t nodes = 0;
    std::filesystem::path proof_model{};
    std::filesystem::path proof_log{};
    bool verified = false;
};

/// Finds a clique with the greatest sum of vertex weights. The empty clique weighs 0.
///
/// In all else it is like `maximum_clique`. It also throws InputError if the magnitudes of all weights add up
/// to 2^63 or more.
WeightedCliqueResult maximum_weight_clique(const Graph& graph, const WeightedCliqueOptions& options = {});

/// The fields without a comment mean what they do in CliqueOptions.
struct CliqueCountOptions {
    Limits limits{};
    CliqueKind kind = CliqueKind::maximal;

    /// Smaller cliques are not counted.
    std::size_t min_size = 0;

    /// Hears each clique once, in increasing order of its vertices, which last for the call only. Any thread
    /// may call it, one at a time.
    std::function<void(std::span<const Vertex>)> on_solution{};

    bool complement = false;
    std::uint64_t seed = 0;
    std::filesystem::path prove{};
    bool verify = false;
    bool verbose_proofs = false;
    ModelKind model = ModelKind::automatic;
    std::uint64_t threads = 1;
    OnProgress on_progress{};
};

/// The fields without a comment mean what they do in CliqueResult.
struct CliqueCountResult {
    /// `infeasible` if there is none.
    Status status = Status::aborted;

    /// When aborted, those found so far.
    std::uint64_t solution_count = 0;

    /// How many of them have each size, from 0 to the largest.
    std::vector<std::uint64_t> sizes{};

    std::uint64_t nodes = 0;
    std::filesystem::path proof_model{};
    std::filesystem::path proof_log{};
    bool verified = false;
};

/// Counts or lists cliques, and stores none. An isolated vertex is a maximal clique, and a graph without
/// vertices has the empty one.
///
/// In all else it is like `maximum_clique`, but a run that a limit ends leaves no certificate.
CliqueCountResult count_cliques(const Graph& graph, const CliqueCountOptions& options = {});

} // namespace gss
