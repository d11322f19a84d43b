#pragma once

#include "clausal/clauses.hh"
#include "gss/run/watch.hh"

#include <functional>
#include <optional>

namespace gss::clausal {

struct SatOptions {
    std::uint64_t seed = 0;
    bool keeps_proof = false;

    /// Called at each conflict. True ends the search without an answer.
    std::function<bool()> gives_up{};
};

struct SatResult {
    std::optional<bool> is_satisfiable{};

    /// By variable, if it is satisfiable.
    std::vector<bool> values{};

    /// If it is not, and that was asked for. Every lemma is RUP.
    Proof proof{};

    std::uint64_t conflicts = 0;
};

/// Runs CaDiCaL. The result's conflicts are counted even if the watch stops it.
void solve(const Lists& formula, const SatOptions& options, SatResult& result, run::Watch& watch);

} // namespace gss::clausal
