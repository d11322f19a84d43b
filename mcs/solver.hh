#pragma once

#include "gss/mcs.hh"
#include "gss/run/team.hh"
#include "mcs/association.hh"
#include "mcs/improver.hh"
#include "mcs/search.hh"
#include "mcs/shared_search.hh"

#include <memory>
#include <optional>

namespace gss::mcs {

class Refutation;

/// Answers one question about two graphs. Any call may end in run::Stopped. After that only the queries may
/// be used.
class Solver {
public:
    Solver(const Instance& instance, const McsOptions& options, run::Watch& watch);

    void solve();

    /// After `solve`, unless it found the one mapping that was asked for: searches again for the refutation,
    /// which sees that nothing beats the best mapping, or that there are none but those counted.
    void refute(Refutation& refutation);

    /// After `solve`.
    [[nodiscard]] const Problem& problem() const { return *problem_; }

    /// After `solve`: what the refutation's search is after.
    [[nodiscard]] Goal goal() const;

    [[nodiscard]] Mapping best() const
    {
        return problem_ ? problem_->mapping_of(incumbent_.pairs()) : Mapping{};
    }
    [[nodiscard]] std::size_t upper_bound() const { return upper_bound_; }
    [[nodiscard]] std::uint64_t solution_count() const
    {
        return solution_count_ + (helpers_ ? helpers_->solution_count() : 0);
    }
    [[nodiscard]] std::uint64_t nodes() const;
    [[nodiscard]] std::int64_t score() const { return incumbent_.score(); }

    /// At any time, on the calling thread.
    void read(Progress& progress) const;

private:
    void optimise();
    void search(const Goal& goal);
    bool take_turn(run::Work work);
    void list(std::span<const Pair> pairs, run::Watch& watch);

    const Instance& instance_;
    const McsOptions& options_;
    unsigned threads_;
    run::Watch& watch_;
    Incumbent incumbent_;
    std::size_t upper_bound_;
    std::uint64_t solution_count_ = 0;

    std::optional<Problem> problem_;
    std::unique_ptr<Partition> partition_;
    std::unique_ptr<Association> association_;
    Unobserved unobserved_;
    std::optional<Search<Unobserved>> search_;
    std::optional<Improver> improver_;
    run::Work improver_credit_ = 0;
    std::optional<Helpers> helpers_;
    run::OneAtATime listing_;
};

} // namespace gss::mcs
