#pragma once

#include "gss/run/cluster.hh"
#include "pieces/worker.hh"

namespace gss::pieces {

/// The checker maps a whole proof into memory, and a run that dies loses the pieces that are under way.
inline constexpr std::uint64_t largest_piece = 2'000'000'000;

/// Whoever does a run's tasks: this process's threads, or a cluster. All calls come from one thread.
class Crew {
public:
    struct Size {
        /// How many tasks it works on at once.
        std::size_t threads;

        /// How many of them it wants to hold, so that none of its threads waits.
        std::size_t tasks;

        /// How many may have files on one disk.
        std::size_t tasks_per_disk;

        /// The largest piece that it can handle.
        std::uint64_t most_bytes;
    };

    Crew() = default;
    Crew(const Crew&) = delete;
    Crew& operator=(const Crew&) = delete;
    virtual ~Crew() = default;

    /// Pieces that are kept must arrive in the folder, under the `stem_of` their node.
    virtual void begin(const Worker& worker, std::span<const Graph> graphs,
                       const std::filesystem::path& folder) = 0;

    virtual Size size() = 0;
    virtual void submit(Task task) = 0;

    /// Nothing if no task has ended within a moment. Throws what a task has thrown.
    virtual std::optional<Report> wait() = 0;

    /// Drops all tasks. It follows every `begin`.
    virtual void end() = 0;
};

/// So many threads search and write, and as many checkers run beside them.
std::unique_ptr<Crew> local_crew(unsigned threads);

std::unique_ptr<Crew> remote_crew(run::Cluster& cluster);

/// On that cluster's worker: what does the tasks of a job.
run::Cluster::Perform performer_for(const std::string& job, std::span<const Graph> graphs);

} // namespace gss::pieces
