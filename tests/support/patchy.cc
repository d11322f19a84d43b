#include "tests/support/patchy.hh"

#include "generate/families.hh"
#include "gss/graph/data.hh"
#include "tests/support/reference.hh"

namespace gss::test {

Graph patchy_graph(run::Random& random)
{
    GraphParts parts{.vertices = 0, .directed = random.chance(0.5)};
    while (parts.vertices < 700) {
        const Graph patch =
            generate::random_graph(5 + random.below(40), 0.2 + 0.5 * random.below(101) / 100, random.next());
        for (Vertex v = 0; v < patch.vertex_count(); ++v) {
            for (const Vertex u : patch.neighbours(v))
                if (u < v)
                    parts.edges.push_back({parts.vertices + v, parts.vertices + u});
            parts.edges.push_back(
                {parts.vertices + v, random.chance(0.8) ? 0 : random.below(parts.vertices + v + 1)});
        }
        parts.vertices += patch.vertex_count();
    }
    return shuffled(Graph(std::move(parts)), random.next());
}

Graph with_weights(const Graph& graph, run::Random& random, int least, int most, std::int64_t scale)
{
    run::Watch unlimited;
    GraphParts parts = parts_of(graph, unlimited);
    parts.weights.resize(parts.vertices);
    for (std::int64_t& weight : parts.weights)
        weight = scale * (least + std::int64_t{random.below(static_cast<std::uint32_t>(most - least + 1))});
    return Graph(std::move(parts));
}

} // namespace gss::test
