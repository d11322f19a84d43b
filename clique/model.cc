#include "clique/model.hh"

#include <algorithm>
#include <array>
#include <bit>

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

void write_degrees(const Model& model, std::span<const proof::Literal> left_out, proof::ModelWriter& writer)
{
    std::vector<proof::Term> size;
    std::vector<proof::Term> shortfall;
    for (unsigned digit = 0; digit < size_digits(model); ++digit) {
        size.push_back({std::uint64_t{1} << digit, is_true(size_digit(digit))});
        shortfall.push_back({std::uint64_t{1} << digit, is_false(size_digit(digit))});
    }
    writer.at_least(left_out.size(), left_out, size);

    const std::uint64_t degree = model.largest_size() - 1;
    shortfall.emplace_back();
    std::vector<proof::Literal> neighbours;
    for (Vertex v = 0; v < model.graph.vertex_count(); ++v) {
        neighbours.clear();
        for (const Vertex u : model.graph.neighbours(v))
            if (u != v)
                neighbours.push_back(is_true(variable_of(u)));
        shortfall.back() = {degree, left_out[v]};
        writer.at_least(degree, neighbours, shortfall);
    }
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
    return (compact ? std::uint64_t{graph.vertex_count()} + 1 : non_edge_count()) + (at_least ? 1 : 0);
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
    if (!at_least)
        writer.minimise(left_out);
    (compact ? write_degrees : write_non_edges)(*this, left_out, writer);
    if (at_least)
        writer.at_least(*at_least, chosen);
    writer.finish();
}

} // namespace gss::clique
