#include "colouring/formula.hh"

#include "clausal/read.hh"
#include "weighted/solver.hh"

#include <algorithm>

namespace gss::colouring {

std::vector<Vertex> leaders_of(const Graph& graph, Colour colours, std::uint64_t seed, run::Watch& watch)
{
    // A better clique is worth little beside the search that follows.
    constexpr run::Work patience = 100'000'000;
    const Vertex size = graph.vertex_count();
    const auto degree = [&](Vertex v) { return std::ssize(graph.neighbours(v)); };
    std::vector<weighted::Weight> weights(size);
    for (Vertex v = 0; v < size; ++v)
        weights[v] = 2 * static_cast<weighted::Weight>(graph.edge_count()) + 1 + degree(v);
    run::Watch hurried = watch.anew();
    hurried.allow(patience);
    const WeightedCliqueOptions options{.seed = seed};
    weighted::Solver solver(graph, weights, options, hurried);
    run::completes([&] { solver.solve(); });
    watch.check();

    std::vector<Vertex> clique = solver.incumbent().clique();
    std::ranges::sort(clique, {}, [&](Vertex v) { return std::pair{-degree(v), v}; });
    std::vector<Vertex> leaders;
    std::vector<std::int64_t> links(size);
    while (leaders.size() + 1 < colours && leaders.size() < size) {
        Vertex next = 0;
        for (Vertex v = 0; v < size; ++v)
            next = std::pair{links[v], degree(v)} > std::pair{links[next], degree(next)} ? v : next;
        next = leaders.emplace_back(leaders.size() < clique.size() ? clique[leaders.size()] : next);
        links[next] = -std::int64_t{size};
        for (const Vertex u : graph.neighbours(next))
            ++links[u];
        watch.spend(3 * run::Work{size});
    }
    return leaders;
}

Formula::Formula(const Graph& graph, Colour its_colours, std::vector<Vertex> its_leaders, run::Watch& watch)
    : vertices(graph.vertex_count()), colours(its_colours), leaders(std::move(its_leaders))
{
    constexpr std::uint64_t most_clauses = 100'000'000;
    if (std::uint64_t{vertices} * colours > clausal::most_variables ||
        graph.edge_count() * colours > most_clauses)
        throw InputError("the SAT solver would need more than " + std::to_string(most_clauses) +
                         " variables or clauses for " + std::to_string(colours) + " colours");
    const auto add_choice = [&](Vertex v, std::size_t among) {
        for (Colour c = 0; c < among; ++c)
            clauses.push(literal(v, c));
        clauses.close();
    };
    for (Vertex v = 0; v < vertices; ++v)
        add_choice(v, colours);
    for (Vertex u = 0; u < vertices; ++u) {
        for (const Vertex v : graph.neighbours(u))
            for (Colour c = 0; u < v && c < colours; ++c)
                clauses.add(std::array{-literal(u, c), -literal(v, c)});
        watch.spend(5 * std::ssize(graph.neighbours(u)) * colours);
    }
    for (std::size_t i = 0; i < leaders.size(); ++i)
        add_choice(leaders[i], i + 1);
}

std::optional<Vertex> Formula::vertex_in(std::size_t clause) const
{
    if (clause < vertices)
        return static_cast<Vertex>(clause);
    return clause + leaders.size() >= clauses.size()
               ? std::optional(leaders[clause + leaders.size() - clauses.size()])
               : std::nullopt;
}

Colouring Formula::colouring_in(const std::vector<bool>& values) const
{
    Colouring colouring(vertices);
    for (Vertex v = 0; v < vertices; ++v)
        while (!values.at(static_cast<std::size_t>(literal(v, colouring[v]))))
            ++colouring[v];
    return colouring;
}

} // namespace gss::colouring
