#pragma once

// Proofs in pieces. The search is cut into cubes, each with a proof of its own, and one more proof shows that
// they cover the problem. Pieces are proved and checked in parallel, and a run that is started again does
// only what is left. docs/pieces.md has the rest.

#include "gss/clique.hh"
#include "gss/mcs.hh"
#include "gss/subgraph.hh"

#include <cstdint>
#include <filesystem>
#include <span>

namespace gss {

namespace run {
class Cluster;
}

struct PieceOptions {
    /// Cut the search into at least so many, if it has that many branches. 0 is eight for each thread.
    std::uint64_t pieces = 0;

    /// The most bytes that the pieces take on disk at any time, or 0 for no limit.
    std::uint64_t disk_limit = 0;

    /// A folder that keeps the run's state and manifest, even if the pieces are not kept. `prove` is then a
    /// name within it, and without `prove` the name is `proof`.
    std::filesystem::path out{};

    /// Keep the proofs compressed, with zstd.
    bool compress = false;

    /// Who does the work in place of this process's threads. It is no part of the interface.
    run::Cluster* cluster = nullptr;
};

struct PieceReport {
    /// How many the search is cut into. A yes needs none, and gets an ordinary certificate.
    std::uint64_t pieces = 0;

    /// How many of them are finished, and of those, how many an earlier run had finished.
    std::uint64_t pieces_done = 0;
    std::uint64_t pieces_reused = 0;

    /// Of the finished pieces' models and proofs, uncompressed.
    std::uint64_t proof_bytes = 0;

    /// Empty if none was written, or it was temporary.
    std::filesystem::path proof_manifest{};

    /// False if the proof was not written, or was checked and deleted.
    bool proof_kept = false;
};

template <class Result>
struct InPieces : Result, PieceReport {};

// Each is like its namesake. With `prove`, the pieces and the state are kept in that name followed by
// `.pieces`. With `verify`, each piece is checked once it is written, and deleted unless there is a `prove`.
//
// The time limit covers the checks too. A run that a limit ends certifies its bounds as its namesake does,
// and keeps its state. They also throw InputError for a folder that holds another run or is in use, and
// MachineError if the pieces cannot keep to the disk limit.

InPieces<CliqueResult> maximum_clique(const Graph& graph, const CliqueOptions& options,
                                      const PieceOptions& how);

InPieces<WeightedCliqueResult> maximum_weight_clique(const Graph& graph, const WeightedCliqueOptions& options,
                                                     const PieceOptions& how);

InPieces<CliqueCountResult> count_cliques(const Graph& graph, const CliqueCountOptions& options,
                                          const PieceOptions& how);

InPieces<McsResult> maximum_common_subgraph(const Graph& first, const Graph& second,
                                            const McsOptions& options, const PieceOptions& how);

InPieces<SubgraphResult> find_subgraph(const Graph& pattern, const Graph& target,
                                       const SubgraphOptions& options, const PieceOptions& how);

/// Writes the pieces with those numbers again, from the manifest of the certificate `name` and its one or two
/// graphs. Without numbers, it writes all that are missing or damaged. Returns how many it wrote, which is
/// fewer if the limits end it.
///
/// Throws CertificateError if the manifest is damaged or is not about these graphs, and InputError for a
/// number that it does not list.
std::uint64_t remake_pieces(const std::filesystem::path& name, std::span<const Graph> graphs,
                            std::span<const std::uint64_t> numbers = {}, const Limits& limits = {});

} // namespace gss
