#pragma once

#include "gss/certificate.hh"
#include "gss/error.hh"
#include "gss/graph.hh"
#include "gss/limits.hh"
#include "gss/progress.hh"

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>

namespace gss {

/// The fields without a comment mean what they do in CliqueOptions.
struct ColouringOptions {
    Limits limits{};

    /// Ask whether so many colours suffice, instead of asking for the fewest.
    std::optional<std::size_t> decide{};

    /// If not empty, write the formula that has one colour too few to this name followed by `.cnf`, and its
    /// refutation to `.drat` and `.lrat`. Where there is nothing to refute, only the formula is written.
    std::filesystem::path export_to{};

    std::uint64_t seed = 0;
    std::filesystem::path prove{};
    bool verify = false;
    bool verbose_proofs = false;
    ModelKind model = ModelKind::automatic;

    /// They share the search for a clique. The rest runs on one.
    std::uint64_t threads = 1;

    /// `best` is the fewest colours so far, and `bound` the most that are known to be needed.
    OnProgress on_progress{};
};

/// The fields without a comment mean what they do in CliqueResult.
struct ColouringResult {
    Status status = Status::aborted;

    /// When solved, one with the fewest colours, or with no more than were decided. When aborted, the best
    /// found. When infeasible, empty.
    Colouring colouring{};

    /// How many it uses. When solved without `decide`, that is the chromatic number.
    std::size_t colours = 0;

    /// No colouring has fewer.
    std::size_t lower_bound = 0;

    /// The SAT solver's conflicts.
    std::uint64_t nodes = 0;

    std::filesystem::path proof_model{};
    std::filesystem::path proof_log{};
    bool verified = false;
};

/// Colours the vertices so that no edge joins two of one colour. An arc counts as an edge; loops, labels and
/// weights are ignored.
///
/// Limits and errors are as for `maximum_clique`. A stopped run certifies its colouring, and the bound that a
/// clique gives.
ColouringResult minimum_colouring(const Graph& graph, const ColouringOptions& options = {});

} // namespace gss
