#include "clique/peeling.hh"

#include "clique/dense.hh"

#include <algorithm>
#include <numeric>

namespace gss::clique {

namespace {

constexpr run::Work work_per_arc = 8;

/// From a density of 1 in 32 up, a bit matrix is no larger than the adjacency lists.
bool suits_matrix(std::size_t vertices, std::size_t arcs)
{
    constexpr std::size_t always = 512;
    return vertices <= always || (vertices <= DenseProblem::max_vertices && 32 * arcs >= vertices * vertices);
}

run::Work work_on(const Graph& graph, Vertex v)
{
    return work_per_arc * static_cast<run::Work>(1 + graph.neighbours(v).size());
}

// Batagelj and Zaversnik's algorithm: `order` stays sorted by degree, in one bucket for each.
Peeling peel_until(const Graph& graph, bool (*is_done)(std::size_t vertices, std::size_t arcs),
                   run::Watch& watch)
{
    const Vertex size = graph.vertex_count();
    Peeling peeling = peel_nothing(graph, watch);
    std::size_t arcs = 2 * (graph.edge_count() - graph.loop_count());
    if (is_done(size, arcs))
        return peeling;

    auto& [order, place, peeled, most_neighbours] = peeling;
    std::vector<Vertex> degree;
    std::vector<Vertex> bucket_start;
    degree.reserve(size);
    for (Vertex v = 0; v < size; ++v) {
        degree.push_back(static_cast<Vertex>(graph.neighbours(v).size()) - (graph.has_edge(v, v) ? 1 : 0));
        bucket_start.resize(std::max<std::size_t>(bucket_start.size(), degree[v] + 1));
        ++bucket_start[degree[v]];
        watch.spend(2 * work_per_arc);
    }
    std::partial_sum(bucket_start.begin(), bucket_start.end(), bucket_start.begin());
    for (Vertex v = size; v-- > 0;) {
        place[v] = --bucket_start[degree[v]];
        order[place[v]] = v;
        watch.spend(work_per_arc);
    }

    for (; !is_done(size - peeled, arcs); ++peeled) {
        const Vertex v = order[peeled];
        std::size_t later = 0;
        for (const Vertex u : graph.neighbours(v)) {
            later += place[u] > peeled ? 1 : 0;
            if (degree[u] <= degree[v])
                continue;
            const Vertex front = bucket_start[degree[u]--]++;
            const Vertex displaced = order[front];
            std::swap(order[front], order[place[u]]);
            std::swap(place[displaced], place[u]);
        }
        arcs -= 2 * later;
        most_neighbours = std::max(most_neighbours, later);
        watch.spend(work_on(graph, v));
    }
    return peeling;
}

} // namespace

Peeling peel_nothing(const Graph& graph, run::Watch& watch)
{
    Peeling peeling;
    peeling.order.reserve(graph.vertex_count());
    peeling.place.reserve(graph.vertex_count());
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        peeling.order.push_back(v);
        peeling.place.push_back(v);
        watch.spend(work_per_arc);
    }
    return peeling;
}

Peeling peel(const Graph& graph, run::Watch& watch)
{
    return peel_until(graph, suits_matrix, watch);
}

Peeling peel_all(const Graph& graph, run::Watch& watch)
{
    return peel_until(
        graph, [](std::size_t vertices, std::size_t) { return vertices == 0; }, watch);
}

void Peeling::find_later_neighbours(const Graph& graph, std::size_t at, std::vector<Vertex>& later,
                                    run::Watch& watch) const
{
    later.clear();
    for (const Vertex u : graph.neighbours(order[at]))
        if (place[u] > at)
            later.push_back(u);
    watch.spend(work_on(graph, order[at]));
}

void colour_backwards(const Graph& graph, const Peeling& peeling, Cover& colouring, run::Watch& watch)
{
    const Vertex size = graph.vertex_count();
    std::vector<Vertex> colour_at(size);
    std::vector<Vertex> barred_for; // for each colour, the last place that could not take it
    for (Vertex at = size; at-- > 0;) {
        const Vertex v = peeling.order[at];
        for (const Vertex u : graph.neighbours(v))
            if (peeling.place[u] > at)
                barred_for[colour_at[peeling.place[u]]] = at;
        const auto free = std::ranges::find_if(barred_for, [&](Vertex last) { return last != at; });
        colour_at[at] = static_cast<Vertex>(free - barred_for.begin());
        if (free == barred_for.end())
            barred_for.push_back(at);
        watch.spend(work_on(graph, v));
    }
    colouring.assign(peeling.order, std::span<const Vertex>(colour_at), barred_for.size());
}

} // namespace gss::clique
