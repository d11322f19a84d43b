#pragma once

#include "subgraph/causes.hh"
#include "subgraph/walks.hh"

#include <span>
#include <vector>

namespace gss::subgraph {

/// Traces a conflict back along the trail, and so finds the steps and the constraints that it rests on. Each
/// analysis names one conflict, and then calls `finish`.
class Analysis {
public:
    Analysis(const Knowledge& knowledge, const Exclusions& exclusions, run::Watch& watch);

    Trail& trail() { return trail_; }
    void set_horizon(Domains::Stamp horizon) { causes_.set_horizon(horizon); }

    /// The vertex has no values but those, which the caller will refute. Returns the constraint in conflict.
    Reason exhaust(Vertex a, std::span<const Vertex> refuted);

    /// These vertices of one group have only these values, which are fewer.
    void overfill(Domains::Shortage shortage, Vertex group);

    void misorder(Problem::Occurrence occurrence);

    /// The caller's own constraints rest on these steps.
    void need(std::span<const Trail::Time> times) { fresh_.insert(fresh_.end(), times.begin(), times.end()); }

    /// Explains the assignments that were forced from `start` on, and leaves the others standing. The result
    /// lasts until the next analysis.
    Explanation& finish(Trail::Time start);

private:
    void begin();
    Reason confine(Vertex b, Trail::Time time);
    Reason find_support(Vertex b, Trail::Time time);
    void add_hall_sum(Domains::Shortage set, Vertex group, Trail::Time time);
    void keep(std::span<const Vertex> values);

    const Knowledge& knowledge_;
    const Problem& problem_;
    run::Watch& watch_;
    Trail trail_;
    Causes causes_;
    Walks walks_;

    Explanation explanation_;
    bool is_finished_ = false;

    /// The steps that have been found to be needed and not yet queued, and a heap of those that are queued.
    std::vector<Trail::Time> fresh_;
    std::vector<Trail::Time> queue_;

    /// A value is kept if it has the latest mark.
    std::vector<std::uint64_t> marks_;
    std::uint64_t mark_ = 0;
    std::vector<Vertex> values_;
};

} // namespace gss::subgraph
