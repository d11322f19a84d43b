#pragma once

#include "gss/run/team.hh"

#include <cstdint>
#include <vector>

namespace gss::clique {

/// Shares the peeled vertices from `first` to before `end` among threads. It goes from the inside out,
/// because the better cliques lie there, and they spare most of the other problems.
///
/// `make_member(incumbent)` makes what one thread works with: its `incumbent`, its `watch`, its `nodes()`,
/// and `solve_at(place)`, which returns false if no other place needs to be solved.
template <class Incumbent, class MakeMember>
void solve_places(std::size_t first, std::size_t end, unsigned threads, const MakeMember& make_member,
                  Incumbent& incumbent, std::uint64_t& nodes)
{
    run::SharedBest best(incumbent);
    std::vector<decltype(make_member(incumbent))> members(threads);
    members[0] = make_member(incumbent);
    const auto visit = [&](unsigned number, std::size_t steps) {
        auto& member = members[number];
        if (!member)
            member = make_member(best.copy());
        best.exchange(member->incumbent);
        if (number == 0)
            best.exchange(incumbent); // for the reports of progress
        return member->solve_at(end - 1 - steps);
    };
    const auto collect = [&] {
        for (const auto& member : members)
            if (member) {
                best.exchange(member->incumbent);
                nodes += member->nodes();
            }
        best.exchange(incumbent);
    };
    run::finally([&] { run::share_range(end - first, threads, members[0]->watch, visit); }, collect);
}

} // namespace gss::clique
