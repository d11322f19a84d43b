#pragma once

#include "gss/run/watch.hh"

namespace gss::clique {

/// What a search asks of its heuristics.
class Guide {
public:
    Guide() = default;
    Guide(const Guide&) = delete;
    Guide& operator=(const Guide&) = delete;
    virtual ~Guide() = default;

    /// Gives the heuristics their turn. True if the search should drop its tree: they have settled the
    /// problem, or found a better way to search it.
    virtual bool advise() = 0;

    [[nodiscard]] bool is_due(run::Work spent) const { return spent >= next_turn_; }

protected:
    void schedule(run::Work spent) { next_turn_ = spent; }

private:
    run::Work next_turn_ = 0;
};

} // namespace gss::clique
