#include "clique/model.hh"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>

namespace gss::clique {

namespace {

unsigned size_digits(const Model& model)
{
    return model.compact ? std::max(2U, static_cast<unsigned>(std::bit_width(model.graph.vertex_count())))
                         : 0;
}

proof::Variable size_digit(unsigned digit)
{
    return proof::table_variable('s', 0, digit);
}

void write_non_edges(const Model& model, std::span<const proof::Literal> left_out, proof::ModelWriter& writer)
{
    const Vertex size = model.graph.vertex_count();
    for (Vertex i = 0; i < size; ++i) {
        std::vector<char> joined(size);
        for (const Vertex j : model.graph.neighbours(i))
            joined[j] = 1;
        for (Vertex j = i + 1; j < size; ++j)
            if ((joined[j] != 0) == model.complement)
                writer.at_least(1, std::array{left_out[i], left_out[j]});
    }
}

void write_non_neighbours(const Model& model, proof::ModelWriter& writer)
{
    for (Vertex v = 0; v < model.graph.vertex_count(); ++v) {
        std::vector<proof::Literal> rivals{is_true(variable_of(v))};
        for (Vertex u = 0; u < model.graph.vertex_count(); ++u)
            if (u != v && !model.graph.has_edge(v, u))
                rivals.push_back(is_true(variable_of(u)));
        writer.at_least(1, rivals);
    }
}

/// The size, or if negated, what it lacks to be the largest.
std::vector<proof::Term> size_terms(const Model& model, bool negated)
{
    std::vector<proof::Term> terms;
    for (unsigned digit = 0; digit < size_digits(model); ++digit)
        terms.push_back({std::uint64_t{1} << digit, {size_digit(digit), negated}});
    return terms;
}

std::vector<proof::Literal> neighbours_of(const Model& model, Vertex v, bool negated)
{
    std::vector<proof::Literal> neighbours;
    for (const Vertex u : model.graph.neighbours(v))
        if (u != v)
            neighbours.push_back({variable_of(u), negated});
    return neighbours;
}

void write_degrees(const Model& model, std::span<const proof::Literal> left_out, proof::ModelWriter& writer)
{
    writer.at_least(left_out.size(), left_out, size_terms(model, false));
    const std::uint64_t degree = model.largest_size() - 1;
    std::vector<proof::Term> shortfall = size_terms(model, true);
    shortfall.emplace_back();
    for (Vertex v = 0; v < model.graph.vertex_count(); ++v) {
        shortfall.back() = {degree, left_out[v]};
        writer.at_least(degree, neighbours_of(model, v, false), shortfall);
    }
}

void write_outsiders(const Model& model, std::span<const proof::Literal> chosen, proof::ModelWriter& writer)
{
    writer.at_least(model.largest_size(), chosen, size_terms(model, true));
    std::vector<proof::Term> size = size_terms(model, false);
    size.emplace_back();
    for (Vertex v = 0; v < model.graph.vertex_count(); ++v) {
        const std::vector<proof::Literal> neighbours = neighbours_of(model, v, true);
        size.back() = {neighbours.size() + 1, chosen[v]};
        writer.at_least(neighbours.size() + 1, neighbours, size);
    }
}

/// What a clique gains, or if negated, what it misses. A negative weight is a gain if its vertex is left out.
std::vector<proof::Term> gains(const Model& model, bool negated)
{
    std::vector<proof::Term> terms;
    for (Vertex v = 0; v < model.graph.vertex_count(); ++v) {
        const std::int64_t weight = model.weights.empty() ? 1 : model.weights[v];
        terms.push_back(
            {static_cast<std::uint64_t>(std::abs(weight)), {variable_of(v), negated != (weight < 0)}});
    }
    return terms;
}

std::uint64_t gain_of_nothing(const Model& model)
{
    std::uint64_t gain = 0;
    for (const std::int64_t weight : model.weights)
        gain += static_cast<std::uint64_t>(std::max<std::int64_t>(-weight, 0));
    return gain;
}

} // namespace

std::uint64_t Model::non_edge_count() const
{
    const std::uint64_t size = graph.vertex_count();
    const std::uint64_t edges = graph.edge_count() - graph.loop_count();
    return complement ? edges : size * (size - 1) / 2 - edges;
}

std::uint64_t Model::constraint_count() const
{
    const std::uint64_t block = std::uint64_t{graph.vertex_count()} + (compact ? 1 : 0);
    return (compact ? block : non_edge_count()) + (maximal ? block : 0) + (excluded > 0 ? 1 : 0) +
           (at_least ? 1 : 0);
}

std::uint64_t Model::largest_size() const
{
    return (std::uint64_t{1} << size_digits(*this)) - 1;
}

std::vector<proof::Literal> Model::assignment_for(std::span<const Vertex> clique) const
{
    std::vector<proof::Literal> assignment;
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
        assignment.push_back(is_false(variable_of(v)));
    for (const Vertex v : clique)
        assignment[v] = is_true(variable_of(v));
    for (unsigned digit = 0; digit < size_digits(*this); ++digit)
        assignment.push_back({size_digit(digit), (clique.size() >> digit & 1) == 0});
    return assignment;
}

void Model::write(proof::ModelWriter& writer) const
{
    const Vertex size = graph.vertex_count();
    std::vector<proof::Literal> chosen;
    std::vector<proof::Literal> left_out;
    for (Vertex v = 0; v < size; ++v) {
        chosen.push_back(is_true(variable_of(v)));
        left_out.push_back(is_false(variable_of(v)));
    }

    writer.declare(size + size_digits(*this), constraint_count());
    if (!at_least && !maximal)
        writer.minimise({}, gains(*this, true));
    if (maximal && !compact)
        write_non_neighbours(*this, writer);
    (compact ? write_degrees : write_non_edges)(*this, left_out, writer);
    if (maximal && compact)
        write_outsiders(*this, chosen, writer);
    if (excluded > 0)
        writer.at_least(excluded, std::span(left_out).first(excluded));
    if (at_least)
        writer.at_least(*at_least + gain_of_nothing(*this), {}, gains(*this, false));
    writer.finish();
}

} // namespace gss::clique
