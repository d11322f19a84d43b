#include "tests/support/colourings.hh"

namespace gss::test {

namespace {

/// A vertex takes no colour beyond the first that is unused.
bool colours_from(Vertex v, std::size_t used, const Graph& graph, std::size_t colours,
                  std::optional<Vertex> without, Colouring& colouring)
{
    if (v == graph.vertex_count())
        return true;
    if (v == without)
        return colours_from(v + 1, used, graph, colours, without, colouring);
    for (Colour c = 0; c < std::min(colours, used + 1); ++c) {
        bool fits = true;
        for (Vertex u = 0; u < v; ++u)
            fits = fits &&
                   (u == without || colouring[u] != c || !(graph.has_edge(u, v) || graph.has_edge(v, u)));
        colouring[v] = c;
        if (fits &&
            colours_from(v + 1, std::max<std::size_t>(used, c + 1), graph, colours, without, colouring))
            return true;
    }
    return false;
}

} // namespace

bool is_colourable_by_brute_force(const Graph& graph, std::size_t colours, std::optional<Vertex> without)
{
    Colouring colouring(graph.vertex_count());
    return colours_from(0, 0, graph, colours, without, colouring);
}

std::size_t chromatic_number_by_brute_force(const Graph& graph)
{
    std::size_t colours = 0;
    while (!is_colourable_by_brute_force(graph, colours))
        ++colours;
    return colours;
}

} // namespace gss::test
