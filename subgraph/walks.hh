#pragma once

#include "gss/run/watch.hh"
#include "subgraph/problem.hh"

#include <cstdint>
#include <span>
#include <vector>

namespace gss::subgraph {

/// What two vertices have in common beyond a link, which their images must have too: from 1 up, at least so
/// many neighbours; or a walk of three steps. These are the supplemental graphs of McCreesh and Prosser
/// (CP 2015).
using Reach = std::uint8_t;
inline constexpr Reach no_reach = 0;
inline constexpr Reach three_steps = 255;

/// The short walks from one vertex at a time.
class Walks {
public:
    /// Unless `may_return`, walks that come back to their start do not count.
    Walks(const Links& links, bool may_return, run::Watch& watch)
        : links_(links), may_return_(may_return), watch_(watch), counts_(links.size()), is_far_(links.size())
    {
    }

    /// The vertices that have this reach from `u`, in no order. They last until the next call.
    std::span<const Vertex> reached(Vertex u, Reach reach);

    /// After `reached`: how many neighbours `v` shares with that `u`.
    [[nodiscard]] std::uint32_t count(Vertex v) const { return counts_[v]; }

private:
    void start_from(Vertex u);

    const Links& links_;
    bool may_return_;
    run::Watch& watch_;

    Vertex start_ = no_vertex;
    std::vector<std::uint32_t> counts_;
    std::vector<Vertex> after_two_;
    std::vector<Vertex> reached_;
    std::vector<std::uint8_t> is_far_;
};

} // namespace gss::subgraph
