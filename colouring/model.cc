#include "colouring/model.hh"

#include <algorithm>

namespace gss::colouring {

Model::Model(const Graph& undirected, std::size_t colours, run::Watch& watch)
    : vertices_(undirected.vertex_count()),
      colours_(static_cast<Colour>(std::min<std::size_t>(colours, vertices_)))
{
    for (Vertex u = 0; u < vertices_; ++u) {
        for (const Vertex v : undirected.neighbours(u))
            if (u < v)
                edges_.emplace_back(u, v);
        watch.spend(2 * std::ssize(undirected.neighbours(u)));
    }
}

Model::Number Model::differ(Vertex u, Vertex v, Colour c) const
{
    const auto edge =
        std::ranges::lower_bound(edges_, std::pair{std::min(u, v), std::max(u, v)}) - edges_.begin();
    return vertices_ + static_cast<Number>(edge) * colours_ + c + 1;
}

void Model::write_standard(proof::ModelWriter& writer) const
{
    for (Number number = 1; number <= size(); ++number)
        write(number, writer);
}

void Model::write_compact(std::span<const Number> numbers, proof::ModelWriter& writer) const
{
    for (const Number number : numbers) {
        writer.cite(number);
        write(number, writer);
    }
}

std::vector<proof::Literal> Model::assignment_for(const Colouring& colouring) const
{
    std::vector<proof::Literal> assignment;
    for (Vertex v = 0; v < vertices_; ++v)
        for (Colour c = 0; c < colours_; ++c)
            assignment.push_back({variable(v, c), colouring[v] != c});
    return assignment;
}

void Model::write(Number number, proof::ModelWriter& writer) const
{
    if (number <= vertices_) {
        std::vector<proof::Literal> clause(colours_);
        for (Colour c = 0; c < colours_; ++c)
            clause[c] = is_true(variable(static_cast<Vertex>(number - 1), c));
        writer.at_least(1, clause);
        return;
    }
    const auto [u, v] = edges_[(number - vertices_ - 1) / colours_];
    const auto c = static_cast<Colour>((number - vertices_ - 1) % colours_);
    writer.at_least_one({is_false(variable(u, c)), is_false(variable(v, c))});
}

} // namespace gss::colouring
