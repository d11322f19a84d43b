#pragma once

#include "pieces/ledger.hh"

#include <deque>
#include <map>

namespace gss::pieces {

/// Decides what is done next. All cubes are searched before any is proved, so the proofs are against the
/// final bound, and the searches' work says what to cut further and what to merge.
class Planner {
public:
    struct Wishes {
        /// The least number of pieces.
        std::uint64_t pieces;

        /// The room of each.
        std::uint64_t most_bytes;
        bool proves;
    };

    /// `edges` are those of the inputs, which each task may have to read.
    Planner(Ledger& ledger, std::optional<Score> threshold, std::uint64_t edges);

    /// Nothing if it must first hear of the tasks that are out, or if there is no more to do. Throws
    /// MachineError if a piece has too little room however it is cut.
    std::optional<Task> next(const Wishes& wishes);

    /// After the ledger has recorded it.
    void hear(const Report& report);

    [[nodiscard]] std::size_t tasks_out() const { return out_.size(); }

private:
    void plan(const Wishes& wishes);
    [[nodiscard]] std::vector<std::size_t> idle_in(Ledger::Node::State state) const;
    [[nodiscard]] std::vector<std::size_t> to_cut(const Wishes& wishes, std::size_t leaves,
                                                  run::Work target) const;
    void merge(std::uint64_t pieces, std::size_t leaves, run::Work target);
    [[nodiscard]] std::uint64_t allowance_of(std::size_t node) const;

    Ledger& ledger_;
    std::optional<Score> threshold_;
    std::uint64_t edges_;

    /// No piece's search may take more. It falls when a proof outgrows its room.
    run::Work most_work_;

    std::deque<std::pair<std::size_t, Task::Kind>> queue_;
    std::map<std::size_t, Task::Kind> out_;
    bool has_news_ = true;

    /// Those that have outgrown their room in this run.
    std::set<std::size_t> outgrown_;
};

} // namespace gss::pieces
