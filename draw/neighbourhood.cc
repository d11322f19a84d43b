#include "draw/neighbourhood.hh"

#include "gss/graph/data.hh"

#include <algorithm>
#include <numeric>

namespace gss::draw {

namespace {

/// More make a picture that nobody can read. Only the edges that the surroundings add are counted.
constexpr std::size_t most_of_solution = 120;
constexpr std::size_t most_of_whole = 100;
constexpr std::size_t most_around = 30;
constexpr std::size_t most_edges_of_whole = 400;
constexpr std::size_t most_edges_around = 160;

class Selection {
public:
    Selection(const Graph& graph, run::Watch& watch)
        : graph_(undirected(graph, watch)), watch_(watch), is_shown_(graph.vertex_count()),
          links_(graph.vertex_count())
    {
    }

    /// Returns how many edges that adds.
    std::size_t add(Vertex v)
    {
        if (is_shown_[v])
            return 0;
        is_shown_[v] = true;
        shown.push_back(v);
        for (const Vertex u : graph_.neighbours(v))
            if (links_[u]++ == 0)
                frontier_.push_back(u);
        watch_.spend(5 * std::ssize(graph_.neighbours(v)));
        return links_[v];
    }

    /// The vertices that are one step away, those with most links first.
    std::vector<Vertex> next_layer()
    {
        std::vector<Vertex> layer = std::exchange(frontier_, {});
        std::erase_if(layer, [&](Vertex v) { return is_shown_[v]; });
        std::ranges::stable_sort(layer, std::greater{}, [&](Vertex v) { return links_[v]; });
        return layer;
    }

    std::vector<Vertex> shown;

private:
    Graph graph_;
    run::Watch& watch_;
    std::vector<bool> is_shown_;
    std::vector<Vertex> links_;
    std::vector<Vertex> frontier_;
};

Vertex busiest(const Graph& graph)
{
    Vertex best = 0;
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
        best = graph.neighbours(v).size() > graph.neighbours(best).size() ? v : best;
    return best;
}

} // namespace

std::vector<Vertex> shown_around(const Graph& graph, std::span<const Vertex> solution, run::Watch& watch)
{
    Selection selection(graph, watch);
    for (const Vertex v : solution.first(std::min(solution.size(), most_of_solution)))
        selection.add(v);
    if (graph.vertex_count() <= most_of_whole && graph.edge_count() <= most_edges_of_whole) {
        for (Vertex v = 0; v < graph.vertex_count(); ++v)
            selection.add(v);
        return selection.shown;
    }
    if (solution.size() > most_of_solution)
        return selection.shown;
    if (solution.empty())
        selection.add(busiest(graph));

    const std::size_t most = selection.shown.size() + most_around;
    std::size_t edges = 0;
    for (std::vector<Vertex> layer; !(layer = selection.next_layer()).empty();)
        for (const Vertex v : layer) {
            edges += selection.add(v);
            if (edges >= most_edges_around || selection.shown.size() >= most)
                return selection.shown;
        }
    return selection.shown;
}

} // namespace gss::draw
