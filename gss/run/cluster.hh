#pragma once

#include "gss/graph.hh"

#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>

namespace gss::run {

/// Other machines that do a job's tasks. Jobs, tasks and reports are JSON objects, and a task has its kind in
/// `task`. All calls come from one thread.
class Cluster {
public:
    struct Size {
        std::size_t threads;
        std::size_t on_one_host;
    };

    /// What a worker makes of a job: it does a task, leaves any files in the folder, and returns its report.
    using Perform = std::function<std::string(const std::string& task, const std::filesystem::path& folder)>;

    Cluster() = default;
    Cluster(const Cluster&) = delete;
    Cluster& operator=(const Cluster&) = delete;
    virtual ~Cluster() = default;

    /// The files that tasks leave arrive in that folder, before their reports.
    virtual void begin(const std::string& job, std::span<const Graph> graphs,
                       const std::filesystem::path& folder) = 0;

    /// It may change at any time.
    virtual Size size() = 0;

    virtual void submit(const std::string& task) = 0;

    /// Nothing if no task has ended within a moment. Throws what a task has thrown.
    virtual std::optional<std::string> wait() = 0;

    /// Drops all tasks. It follows every `begin`.
    virtual void end() = 0;
};

} // namespace gss::run
