#pragma once

#include "gss/pieces.hh"
#include "pieces/cutter.hh"

#include <functional>

namespace gss::pieces {

/// A run in pieces, whatever its problem.
struct Request {
    std::vector<Graph> graphs;
    PieceOptions how;
    Settings settings;
    Limits limits;
    std::filesystem::path prove;
    bool verify;
    std::uint64_t threads;
    OnProgress on_progress;
    std::function<void(const Solution&)> on_improvement{};

    /// The manifest of a finished search with that answer.
    std::function<proof::Manifest(const Solution&, const Counts&, run::Watch&)> manifest_of{};

    /// The manifest of a Job. It may take long unless `is_only_compared`, and then its claim does not matter.
    std::function<proof::Manifest(bool is_only_compared, run::Watch&)> opening{};

    /// The certificate's name, or empty if it is not kept.
    [[nodiscard]] std::filesystem::path kept_name() const;
};

struct Outcome : PieceReport {
    /// Set if every piece is done. Otherwise a limit has ended the run, or `best` has answered a decision.
    std::optional<Verification> shown{};
    bool is_yes = false;

    Solution best{};
    Counts counts{};
    std::uint64_t nodes = 0;
};

Outcome run_in_pieces(const Request& request);

} // namespace gss::pieces
