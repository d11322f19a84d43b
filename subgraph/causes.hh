#pragma once

#include "subgraph/domains.hh"
#include "subgraph/exclusions.hh"
#include "subgraph/lessons.hh"
#include "subgraph/reasons.hh"
#include "subgraph/rows.hh"
#include "subgraph/trail.hh"

#include <cstddef>
#include <vector>

namespace gss::subgraph {

/// What a search knew. The light search may have had no domains, and has no rows.
struct Knowledge {
    const Problem& problem;
    const Domains* domains;
    Rows* rows;

    /// Whether to remove any value by the lemma that removes all of its kind, which is as long as the target
    /// is large. Otherwise a few values are removed one by one.
    bool prefers_lemmas;

    /// As in Strategy.
    std::size_t lemma_room;

    Lessons lessons{};
};

/// Finds out, after the event, why a search had removed some values. So a search records nothing, and of
/// several causes the proof can take the cheapest.
class Causes {
public:
    Causes(const Knowledge& knowledge, const Trail& trail, const Exclusions& exclusions)
        : knowledge_(knowledge), problem_(knowledge.problem), trail_(trail), exclusions_(exclusions)
    {
    }

    /// Only what the root filter removed before this stamp may be relied on.
    void set_horizon(Domains::Stamp horizon) { horizon_ = horizon; }

    /// Shows that b could have none of the values at that time, and empties them. Reasons are appended latest
    /// first, and the steps that they rest on to `needed`.
    void rule_out(Vertex b, std::vector<Vertex>& values, Trail::Time time, Explanation& explanation,
                  std::vector<Trail::Time>& needed);

private:
    /// Moves the values for which that holds to `removed_`. True if there were any.
    template <class Clashes>
    bool remove(const Clashes& clashes);

    void blame(Trail::Time time, Reason reason);
    void blame_root();

    void by_known_exclusions();
    void by_links();
    void by_distinctness();
    void by_new_exclusions();
    void by_orders();
    void by_assignment(Trail::Time time);
    void by_reach(Trail::Time time);
    void by_reservation(Trail::Time time);
    void by_lessons();

    const Knowledge& knowledge_;
    const Problem& problem_;
    const Trail& trail_;
    const Exclusions& exclusions_;
    Domains::Stamp horizon_ = ~Domains::Stamp{0};

    // The arguments of `rule_out`.
    Vertex b_ = 0;
    Trail::Time time_ = 0;
    std::vector<Vertex>* values_ = nullptr;
    Explanation* explanation_ = nullptr;
    std::vector<Trail::Time>* needed_ = nullptr;

    std::vector<Vertex> removed_;
    std::vector<Trail::Time> times_;
};

} // namespace gss::subgraph
