#include "subgraph/stages.hh"

#include "subgraph/words.hh"

#include <algorithm>

namespace gss::subgraph {

namespace {

/// Over all starts: the walks of two steps, and the last steps of those of three.
std::array<double, 2> walks_in(const Links& links, run::Watch& watch)
{
    std::array<double, 2> walks{};
    for (Vertex u = 0; u < links.size(); ++u) {
        double onward = 0;
        for (const Vertex w : links.of(u))
            onward += static_cast<double>(links.degree(w));
        walks[0] += onward;
        walks[1] += static_cast<double>(links.degree(u)) * std::min<double>(onward, links.size());
        watch.spend(static_cast<run::Work>(2 + links.degree(u)));
    }
    return walks;
}

} // namespace

StageCosts::StageCosts(const Problem& problem, run::Watch& watch)
{
    // Beyond these a node costs so much that the light search is better, or the domains of a path of nodes
    // could take more than 512 MB.
    constexpr Vertex most_patterns = 4096;
    constexpr Vertex most_targets = 1 << 16;
    constexpr double most_words = 1 << 26;
    const double patterns = problem.pattern.size();
    const double targets = problem.target.size();
    const auto width = static_cast<double>(words_for(problem.target.size()));
    is_feasible_ = patterns >= 1 && patterns <= most_patterns && targets >= 1 && targets <= most_targets &&
                   patterns * patterns / 2 * (width + 1) <= most_words;
    if (!is_feasible_)
        return;

    const auto in_pattern = walks_in(problem.pattern, watch);
    const auto in_target = walks_in(problem.target, watch);
    costs_[0] = 20'000 + 3 * patterns * (patterns + targets) + 8 * targets * width;
    costs_[1] = costs_[0] + 20 * targets * width + 10 * in_target[0] +
                60 * std::min(in_pattern[0], patterns * patterns);
    costs_[2] = 2 * costs_[1] + 5 * in_target[1] + 60 * std::min(in_pattern[1], patterns * patterns);
}

} // namespace gss::subgraph
