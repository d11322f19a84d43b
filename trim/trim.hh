#pragma once

#include "gss/limits.hh"
#include "gss/progress.hh"
#include "gss/run/cluster.hh"
#include "trim/pass.hh"

namespace gss::trim {

struct Options {
    Settings settings;

    /// With a time, it starts new passes until then. Without, each thread makes one.
    Limits limits{};
    std::uint64_t seed = 0;
    std::uint64_t threads = 1;

    /// Who makes the passes in place of this process's threads.
    run::Cluster* cluster = nullptr;

    OnProgress on_progress{};

    /// Hears each pass that is smaller than the best so far, or as small and critical. Any thread may call
    /// it, one at a time.
    std::function<void(const Pass&)> on_better{};
};

struct Result {
    /// `fresh` if a limit came before the first refutation.
    Pass best;

    /// Those that ended critical.
    std::uint64_t passes = 0;
};

/// Looks for a small subgraph that the colours do not suffice for.
Result find_small_subgraph(const Graph& graph, const Options& options);

/// On a cluster's worker: what does the tasks of that job. Null if it is no job of this kind.
run::Cluster::Perform performer_for(const std::string& job, const Graph& graph);

} // namespace gss::trim
