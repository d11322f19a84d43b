#pragma once

#include "pieces/cutter.hh"

#include <filesystem>
#include <functional>

namespace gss::pieces {

/// What all the tasks of a run share.
struct Job {
    /// With the question and the inputs. Its claim says nothing, but for the size of the largest cliques if
    /// those are counted.
    proof::Manifest manifest;

    Settings settings;
    bool checks = false;
    bool keeps = false;
    bool compresses = false;
};

struct Task {
    enum class Kind { search, cut, prove };

    /// The ledger's.
    std::size_t node;
    Kind kind;

    /// Its cube and its bound, and for a proof its counts.
    Piece piece;

    /// A search that needs more work than this is cut instead, and so is a proof that needs more bytes.
    std::uint64_t allowance;
};

struct Report {
    enum class Kind { searched, cut, proved, too_large };

    std::size_t node;
    Kind kind;
    run::Work work = 0;
    Finding finding{};
    Cut cut{};

    /// After a proof, and without its cube.
    Piece piece{};
};

// For other machines, and the journal. Those that read throw Json::exception if it is malformed.
Json to_json(const Job& job);
Json to_json(const Task& task);
Json to_json(const Report& report);
Job job_in(const Json& json);
Task task_in(const Json& json);
Report report_in(const Json& json);

/// Where a task leaves the files of a piece that is kept.
std::filesystem::path stem_of(const std::filesystem::path& folder, std::size_t node);

/// Does the tasks of one job. Threads may share it.
class Worker {
public:
    Worker(Job job, std::span<const Graph> graphs, run::Watch& watch);

    /// `before_check` is called once a piece is written, if it is to be checked. Throws run::Stopped at the
    /// limits.
    Report perform(const Task& task, const std::filesystem::path& folder, const Limits& limits,
                   const std::function<void()>& before_check = {}) const;

    /// Writes a piece's files, and completes its entry. Throws TooLarge if they need more than `room` bytes.
    void write(Piece& piece, const std::filesystem::path& stem, std::uint64_t room, run::Watch& watch) const;

    [[nodiscard]] const Job& job() const { return job_; }
    [[nodiscard]] const Question& question() const { return *question_; }

private:
    [[nodiscard]] Report search(const Task& task, const Limits& limits) const;

    Job job_;
    std::unique_ptr<Question> question_;
    std::unique_ptr<Cutter> cutter_;
};

} // namespace gss::pieces
