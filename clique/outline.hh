#pragma once

#include "clique/fractional.hh"
#include "clique/partition.hh"
#include "gss/clique.hh"

#include <cstdint>
#include <vector>

GSS_BEGIN_TARGET
namespace gss::clique::inline GSS_TARGET {

/// What is known about the loaded problem, apart from its matrix. The search shares it with its heuristics.
struct Outline {
    Outline(unsigned most_vertices, std::uint64_t seed) : fractional(most_vertices, seed)
    {
        vertices.reserve(most_vertices);
        clique.reserve(most_vertices + 1);
        partition.class_of.reserve(most_vertices);
    }

    /// The input graph's vertex at each position of the whole problem.
    std::vector<Vertex> vertices;

    /// The clique of the current node.
    std::vector<Vertex> clique;

    Partition partition;
    FractionalColouring fractional;

    /// What the search follows at the moment: never `automatic`.
    CliqueOrder order = CliqueOrder::degeneracy;

    /// Over all problems so far.
    std::uint64_t nodes = 0;
};

} // namespace gss::clique::inline GSS_TARGET
GSS_END_TARGET
