#pragma once

#include "gss/run/team.hh"
#include "subgraph/kernel.hh"
#include "subgraph/light_search.hh"
#include "subgraph/strategy.hh"

#include <deque>
#include <memory>
#include <vector>

namespace gss::subgraph {

/// Runs either search on several threads, in rounds. Between rounds no thread runs, so the domains may shrink
/// and stages may be built, and what is left of each search waits here as a list of parts.
class SharedSearch {
public:
    /// It takes over what the two searches have not done yet.
    SharedSearch(const Problem& problem, std::span<const Vertex> order, unsigned threads,
                 std::deque<Stretch> light_parts, Experience experience, Tally& tally, run::Watch& watch);
    SharedSearch(const SharedSearch&) = delete;
    SharedSearch& operator=(const SharedSearch&) = delete;
    ~SharedSearch();

    // Each of these goes on for about that much work on each thread. True if that has settled the question.
    bool run_light(const Domains* domains, run::Work work);
    bool run_with_domains(const Domains& domains, const Relations& relations, const Restarts& restarts,
                          run::Work work);

    /// To be called before the relations change.
    void leave_stage();

    /// Whether the light search has been past this mapping.
    [[nodiscard]] bool has_passed(Images images) const;

    /// What one thread has learnt about the pattern's vertices.
    [[nodiscard]] const std::vector<std::uint32_t>& weights() const;

private:
    struct Member;

    template <class Task, class Work>
    bool run_round(std::deque<Task>& parts, const Work& work);

    void collect();

    const Problem& problem_;
    std::span<const Vertex> order_;
    Tally& tally_;
    run::OneAtATime tallying_;
    run::Watch& watch_;
    std::vector<std::unique_ptr<Member>> members_;
    std::deque<Stretch> light_parts_;
    std::deque<Experience> parts_with_domains_;
};

} // namespace gss::subgraph
