#include "colouring/reduction.hh"

#include "gss/graph/data.hh"

#include <algorithm>
#include <utility>

namespace gss::colouring {

Part::Part(const Graph& undirected, std::vector<Vertex> increasing, run::Watch& watch)
    : origin(std::move(increasing)), graph(induced_on(undirected, origin, watch))
{
}

Reduction::Reduction(Graph undirected, std::size_t colours, run::Watch& watch)
    : graph_(std::move(undirected)), colours_(colours), watch_(watch), is_live_(graph_.vertex_count(), true)
{
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
        degrees_.push_back(static_cast<Vertex>(graph_.neighbours(v).size()) -
                           (graph_.has_edge(v, v) ? 1 : 0));
        if (degrees_[v] < colours)
            slight_.push_back(v);
    }
    const auto remove_slight = [&] {
        while (!slight_.empty()) {
            const Vertex v = slight_.back();
            slight_.pop_back();
            if (is_live_[v])
                remove(v, v);
        }
    };
    // A later round finds far less than the one before.
    constexpr int most_rounds = 8;
    remove_slight();
    for (std::size_t before = ~std::size_t{0}, round = 0;
         round < most_rounds && std::exchange(before, removed_.size()) != removed_.size(); ++round)
        for (Vertex v = 0; v < graph_.vertex_count(); ++v)
            if (const Vertex dominator = is_live_[v] ? dominator_of(v) : v; dominator != v) {
                remove(v, dominator);
                remove_slight();
            }

    std::vector<Vertex> live;
    for (Vertex v = 0; v < graph_.vertex_count(); ++v)
        if (is_live_[v])
            live.push_back(v);
    rest_.emplace(graph_, std::move(live), watch);
}

Colouring Reduction::extend(const Colouring& of_rest) const
{
    Colouring colouring(graph_.vertex_count(), no_colour);
    for (Vertex v = 0; v < of_rest.size(); ++v)
        colouring[rest_->origin[v]] = of_rest[v];
    for (std::size_t i = removed_.size(); i-- > 0;) {
        const auto [v, dominator] = removed_[i];
        colouring[v] = dominator == v ? first_free(graph_, colouring, v) : colouring[dominator];
    }
    return colouring;
}

void Reduction::remove(Vertex v, Vertex dominator)
{
    is_live_[v] = false;
    removed_.emplace_back(v, dominator);
    for (const Vertex u : graph_.neighbours(v))
        if (is_live_[u] && degrees_[u]-- == colours_)
            slight_.push_back(u);
    watch_.spend(10 + 4 * std::ssize(graph_.neighbours(v)));
}

/// The vertex itself if it has none.
Vertex Reduction::dominator_of(Vertex v)
{
    std::vector<Vertex> own;
    std::ranges::copy_if(graph_.neighbours(v), std::back_inserter(own),
                         [&](Vertex u) { return u != v && is_live_[u]; });
    if (own.empty())
        return v;
    const auto candidates =
        graph_.neighbours(std::ranges::min(own, {}, [&](Vertex u) { return degrees_[u]; }));
    watch_.spend(20 * std::ssize(candidates));
    for (const Vertex w : candidates)
        if (w != v && is_live_[w] && degrees_[w] >= degrees_[v] &&
            std::ranges::all_of(own, [&](Vertex u) { return u != w && graph_.has_edge(w, u); }))
            return w;
    return v;
}

Colour first_free(const Graph& graph, const Colouring& colouring, Vertex v)
{
    std::vector<bool> is_taken(graph.neighbours(v).size() + 1);
    for (const Vertex u : graph.neighbours(v))
        if (colouring[u] < is_taken.size())
            is_taken[colouring[u]] = true;
    return static_cast<Colour>(std::find(is_taken.begin(), is_taken.end(), false) - is_taken.begin());
}

} // namespace gss::colouring
