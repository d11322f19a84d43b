#include "clique/orbital_search.hh"

#include "clique/induced_adjacency.hh"

#include <algorithm>
#include <numeric>

namespace gss::clique {

namespace {

/// Smaller orbits gain less than is lost by not branching where the bound suggests.
constexpr std::size_t least_mean_orbit = 2;

} // namespace

OrbitalSearch::OrbitalSearch(const Graph& graph, bool complement, const Patience& patience, run::Watch& watch)
    : graph_(graph), complement_(complement), watch_(watch),
      patience_(patience.least + patience.per_pair * graph.vertex_count() * graph.vertex_count()),
      root_patience_(std::max(patience_, patience.least_at_root))
{
}

void OrbitalSearch::solve(DenseSolver& whole, const std::function<DenseSolver&()>& parts)
{
    Orbits orbits;
    const Detour detour{root_patience_, [&] {
                            root_.rest.resize(graph_.vertex_count());
                            std::iota(root_.rest.begin(), root_.rest.end(), 0);
                            cell_of_.assign(graph_.vertex_count(), 0);
                            return !(orbits = useful_orbits(root_)).empty();
                        }};
    if (whole.solve(&detour))
        return;
    parts_ = &parts();
    branch(root_, std::move(orbits));
}

void OrbitalSearch::explore(OrbitalNode& node)
{
    Orbits orbits;
    const Detour detour{patience_, [&] { return !(orbits = useful_orbits(node)).empty(); }};
    load(node);
    if (!parts_->solve(&detour))
        branch(node, std::move(orbits));
}

/// The largest orbit goes first, and of those the one with the fewest neighbours. Once an orbit has spared
/// less than its steps will cost the checker, the rest is searched as it is.
void OrbitalSearch::branch(OrbitalNode& node, Orbits orbits)
{
    const std::vector<Vertex> cells_before = cell_of_;
    for (bool is_solved = false; !is_solved;) {
        const auto next = std::ranges::min_element(orbits, {}, [&](const auto& orbit) {
            return std::pair(-std::ssize(orbit), neighbours_among(orbit[0], node.rest).size());
        });
        auto& [orbit, child] = node.branches.emplace_back(std::move(*next), std::make_unique<OrbitalNode>());
        orbits.erase(next);

        const run::Work before = watch_.spent();
        child->rest = neighbours_among(orbit[0], node.rest);
        chosen_.push_back(orbit[0]);
        cell_of_[orbit[0]] = cells_++;
        explore(*child);
        chosen_.pop_back();
        const run::Work work = watch_.spent() - before;

        const Vertex dropped = cells_++;
        for (const Vertex v : orbit)
            cell_of_[v] = dropped;
        std::erase_if(node.rest, [&](Vertex v) { return cell_of_[v] == dropped; });
        load(node);
        const bool goes_on = !orbits.empty() && work > patience_ / (std::ssize(orbit) - 1);
        const Detour next_orbit{std::min(work, patience_) / 8, [] { return true; }};
        is_solved = parts_->solve(goes_on ? &next_orbit : nullptr);
    }
    cell_of_ = cells_before;
}

OrbitalSearch::Orbits OrbitalSearch::useful_orbits(OrbitalNode& node)
{
    const run::Work allowance = 4 * std::max(patience_, Patience{}.least);
    node.generators = find_automorphisms(graph_, cell_of_, allowance, watch_);
    Orbits orbits;
    std::vector<bool> is_seen(graph_.vertex_count());
    for (const Vertex v : node.rest)
        if (!is_seen[v])
            orbits.push_back(orbit_of(v, node.generators, is_seen));
    if (least_mean_orbit * orbits.size() > node.rest.size())
        orbits.clear();
    std::erase_if(orbits, [](const auto& orbit) { return orbit.size() == 1; });
    if (orbits.empty())
        node.generators.clear();
    return orbits;
}

std::vector<Vertex> OrbitalSearch::neighbours_among(Vertex v, const std::vector<Vertex>& candidates) const
{
    std::vector<Vertex> found;
    if (complement_)
        std::ranges::set_difference(candidates, graph_.neighbours(v), std::back_inserter(found));
    else
        std::ranges::set_intersection(candidates, graph_.neighbours(v), std::back_inserter(found));
    std::erase(found, v);
    watch_.spend(4 * run::Work{graph_.vertex_count()});
    return found;
}

void OrbitalSearch::load(const OrbitalNode& node)
{
    InducedAdjacency(graph_, watch_).load(*parts_, {.candidates = node.rest, .chosen = chosen_});
}

} // namespace gss::clique
