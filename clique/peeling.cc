#include "clique/peeling.hh"

#include "clique/dense.hh"

#include <algorithm>
#include <numeric>

namespace gss::clique {

namespace {

constexpr run::Work work_per_arc = 8;

bool is_small_or_dense(std::size_t vertices, std::size_t arcs, std::size_t small, std::size_t pairs_per_edge)
{
    return vertices <= small ||
           (vertices <= DenseProblem::max_vertices && pairs_per_edge * arcs >= vertices * vertices);
}

run::Work work_on(const Graph& graph, Vertex v)
{
    return work_per_arc * static_cast<run::Work>(1 + graph.neighbours(v).size());
}

std::size_t arcs_of(const Graph& graph)
{
    return 2 * (graph.edge_count() - graph.loop_count());
}

/// Peels the vertices of less than that degree. Returns the others' degrees among themselves, and 0 for
/// those.
std::vector<Vertex> peel_slight(const Graph& graph, std::size_t least_degree, Peeling& peeling,
                                std::vector<Vertex>& others, run::Watch& watch)
{
    std::vector<std::uint8_t> stays(graph.vertex_count());
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        if (const std::size_t count = graph.neighbours(v).size(); count >= least_degree) {
            stays[v] = 1;
            others.push_back(v);
        }
        else {
            peeling.place[v] = static_cast<Vertex>(peeling.peeled);
            peeling.order[peeling.peeled++] = v;
            peeling.later_counts.push_back(static_cast<Vertex>(count));
        }
        watch.spend(work_per_arc);
    }

    std::vector<Vertex> degree(graph.vertex_count());
    const bool has_loops = graph.loop_count() > 0;
    for (const Vertex v : others) {
        const auto neighbours = graph.neighbours(v);
        Vertex count = 0;
        if (peeling.peeled == 0)
            count = static_cast<Vertex>(neighbours.size());
        else
            for (const Vertex u : neighbours)
                count += stays[u];
        degree[v] = count - (has_loops && graph.has_edge(v, v) ? 1 : 0);
        watch.spend(static_cast<run::Work>(neighbours.size()) + work_per_arc);
    }
    return degree;
}

// Batagelj and Zaversnik's algorithm: `order` stays sorted by degree, in one bucket for each.
template <class IsDone>
Peeling peel_until(const Graph& graph, std::size_t least_degree, const IsDone& is_done, run::Watch& watch)
{
    const Vertex size = graph.vertex_count();
    Peeling peeling{.order = std::vector<Vertex>(size), .place = std::vector<Vertex>(size)};
    auto& [order, place, peeled, later_counts, most_neighbours] = peeling;
    later_counts.reserve(size);
    std::vector<Vertex> others;
    others.reserve(size);
    std::vector<Vertex> degree = peel_slight(graph, least_degree, peeling, others, watch);

    std::vector<Vertex> bucket_start{static_cast<Vertex>(peeled)};
    std::size_t arcs = 0;
    for (const Vertex v : others) {
        bucket_start.resize(std::max<std::size_t>(bucket_start.size(), degree[v] + 1));
        ++bucket_start[degree[v]];
        arcs += degree[v];
    }
    std::partial_sum(bucket_start.begin(), bucket_start.end(), bucket_start.begin());
    for (std::size_t i = others.size(); i-- > 0;) {
        const Vertex v = others[i];
        place[v] = --bucket_start[degree[v]];
        order[place[v]] = v;
        watch.spend(2 * work_per_arc);
    }

    for (; !is_done(size - peeled, arcs); ++peeled) {
        const Vertex v = order[peeled];
        const Vertex level = degree[v];
        Vertex later = 0;
        for (const Vertex u : graph.neighbours(v)) {
            later += place[u] > peeled ? 1 : 0;
            if (degree[u] <= level)
                continue;
            const Vertex front = bucket_start[degree[u]--]++;
            const Vertex displaced = order[front];
            std::swap(order[front], order[place[u]]);
            std::swap(place[displaced], place[u]);
        }
        arcs -= 2 * std::size_t{later};
        later_counts.push_back(later);
        watch.spend(work_on(graph, v));
    }
    most_neighbours = later_counts.empty() ? 0 : std::ranges::max(later_counts);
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

bool suits_matrix(const Graph& graph)
{
    // From a density of 1 in 32 up, a bit matrix is no larger than the adjacency lists.
    return is_small_or_dense(graph.vertex_count(), arcs_of(graph), 512, 32);
}

Peeling peel(const Graph& graph, std::size_t least_degree, run::Watch& watch)
{
    // Once the lists are oriented, neighbourhoods are searched sooner than any but a very dense core.
    const auto is_core = [](std::size_t vertices, std::size_t arcs) {
        return is_small_or_dense(vertices, arcs, 128, 2);
    };
    return peel_until(graph, least_degree, is_core, watch);
}

Peeling peel_all(const Graph& graph, Vertex first, run::Watch& watch)
{
    Peeling peeling = peel_until(
        graph, 0, [](std::size_t vertices, std::size_t) { return vertices == 0; }, watch);
    if (first == 0)
        return peeling;
    std::ranges::stable_partition(peeling.order, [&](Vertex v) { return v < first; });
    for (Vertex at = 0; at < peeling.order.size(); ++at)
        peeling.place[peeling.order[at]] = at;
    std::vector<Vertex> later;
    for (std::size_t at = 0; at < peeling.order.size(); ++at) {
        peeling.find_later_neighbours(graph, at, later, watch);
        peeling.later_counts[at] = static_cast<Vertex>(later.size());
    }
    return peeling;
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

} // namespace gss::clique
