#pragma once

#include <cstdint>
#include <functional>
#include <optional>

namespace gss {

enum class Phase { searching, proving, checking };

/// As Python and the terminal spell it.
constexpr const char* name_of(Phase phase)
{
    return phase == Phase::searching ? "searching" : phase == Phase::proving ? "proving" : "checking";
}

/// How far a call has come. A field is empty where the question has no such thing, or it is not known.
struct Progress {
    Phase phase = Phase::searching;

    /// The size or weight of the best solution so far, and what no solution exceeds.
    std::optional<std::int64_t> best{};
    std::optional<std::int64_t> bound{};

    /// In a count: those found so far.
    std::optional<std::uint64_t> solution_count{};

    /// A rough estimate of the share of this phase that is done, from 0 to 1. It may fall.
    std::optional<double> done{};

    /// How much of the proof has been written.
    std::uint64_t proof_bytes = 0;
};

/// Called about ten times a second, on the thread that made the call, and never by a call that ends sooner.
/// What it throws ends the call, which passes it on.
using OnProgress = std::function<void(const Progress&)>;

} // namespace gss
