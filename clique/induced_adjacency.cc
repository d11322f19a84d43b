#include "clique/induced_adjacency.hh"

#include "gss/graph/data.hh"

#include <algorithm>
#include <utility>

namespace gss::clique {

unsigned matrix_size(const Graph& graph, std::size_t vertices)
{
    if (vertices > DenseProblem::max_vertices)
        throw InputError(about(graph.source(), "the search needs a bit matrix of " +
                                                   std::to_string(vertices) +
                                                   " vertices, above the limit of " +
                                                   std::to_string(DenseProblem::max_vertices)));
    return static_cast<unsigned>(vertices);
}

void InducedAdjacency::write_row(std::size_t i, std::span<std::uint64_t> row)
{
    // A hub stands in many small problems, so its long list is searched rather than read.
    constexpr std::size_t reads_per_search = 16;
    const auto neighbours = graph_.neighbours(vertices_[i]);
    if (neighbours.size() > reads_per_search * vertices_.size()) {
        for (std::size_t j = 0; j < vertices_.size(); ++j)
            row[j / 64] |= static_cast<std::uint64_t>(std::ranges::binary_search(neighbours, vertices_[j]))
                           << (j % 64);
    }
    else {
        // Neighbours often share a word, which then waits in a register instead of in memory.
        std::size_t word = 0;
        std::uint64_t bits = 0;
        for (const Vertex u : neighbours) {
            const std::size_t j = column_of_[u];
            if (j == no_column)
                continue;
            if (j / 64 != word) {
                row[word] |= std::exchange(bits, 0);
                word = j / 64;
            }
            bits |= std::uint64_t{1} << (j % 64);
        }
        row[word] |= bits;
    }
    watch_.spend(static_cast<run::Work>(std::min(neighbours.size(), reads_per_search * vertices_.size())));
}

} // namespace gss::clique
