#include "mcs/method.hh"

#include "mcs/association.hh"

#include <map>

namespace gss::mcs {

namespace {

/// Above this, building the association graph may take longer than the whole of a split search.
constexpr double most_pairs = 8192;

/// The share of ordered pairs of vertices that have each kind of link. No link is kind 0.
std::map<std::uint64_t, double> shares_of_kinds(const Items& items)
{
    const double each = 1.0 / items.size() / items.size();
    std::map<std::uint64_t, double> shares{{0, 1.0}};
    for (const auto& links : items.links)
        for (const Link link : links) {
            shares[link.kind] += each;
            shares[0] -= each;
        }
    return shares;
}

/// Of the association graph, if links fell at random.
double expected_density(const Problem& problem)
{
    auto others = shares_of_kinds(problem.sides[right]);
    double density = 0;
    for (const auto& [kind, share] : shares_of_kinds(problem.sides[left]))
        density += share * others[kind];
    return density;
}

/// Colouring pays where the association graph is small, or sparse. Where it is large and dense, the classes
/// bound nearly as well for far less. The thresholds are where the methods tie on random graphs.
bool suits_cliques(const Problem& problem)
{
    const auto pairs = static_cast<double>(Association::most_pairs(problem));
    if (pairs == 0 || pairs > most_pairs)
        return false;

    // With so many equally common labels, there would be as many pairs.
    const double labels =
        static_cast<double>(problem.sides[left].size()) * problem.sides[right].size() / pairs;
    if (problem.edges)
        return !problem.connected && labels >= 4;
    if (labels >= (problem.connected ? 10 : 7))
        return true;
    return expected_density(problem) < (labels > 1.5 ? 0.55 : problem.connected ? 0 : 0.4);
}

} // namespace

bool uses_cliques(const Problem& problem, const McsOptions& options)
{
    return options.method == McsMethod::clique ||
           (options.method == McsMethod::automatic && !options.count && suits_cliques(problem));
}

} // namespace gss::mcs
