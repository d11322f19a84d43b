#include "clique/orientation.hh"

#include <algorithm>

namespace gss::clique {

Orientation::Orientation(const Graph& graph, const Peeling& peeling, std::size_t first, run::Watch& watch)
    : first_(first)
{
    starts_.reserve(peeling.order.size() - first + 1);
    starts_.push_back(0);
    std::vector<Vertex> found;
    for (std::size_t at = first; at < peeling.order.size(); ++at) {
        const auto neighbours = graph.neighbours(peeling.order[at]);
        found.resize(std::max(found.size(), neighbours.size()));
        // Without a branch, which would be mispredicted half of the time.
        std::ptrdiff_t count = 0;
        for (const Vertex u : neighbours) {
            found[static_cast<std::size_t>(count)] = peeling.place[u];
            count += peeling.place[u] > at ? 1 : 0;
        }
        places_.insert(places_.end(), found.begin(), found.begin() + count);
        starts_.push_back(places_.size());
        watch.spend(static_cast<run::Work>(10 + 4 * neighbours.size()));
    }
}

BackwardColouring::BackwardColouring(const Orientation& orientation, std::size_t vertices, run::Watch& watch)
    : colour_at(vertices)
{
    std::vector<std::size_t> barred_for; // for each colour, the last place that could not take it
    for (std::size_t at = vertices; at-- > orientation.first();) {
        for (const Vertex place : orientation.later(at))
            barred_for[colour_at[place]] = at;
        const auto free = std::ranges::find_if(barred_for, [&](std::size_t last) { return last != at; });
        colour_at[at] = static_cast<Vertex>(free - barred_for.begin());
        if (free == barred_for.end())
            barred_for.push_back(at);
        watch.spend(static_cast<run::Work>(10 + 4 * orientation.later(at).size()));
    }
    colours = barred_for.size();
}

} // namespace gss::clique
