#include "generate/families.hh"

#include "gss/error.hh"
#include "gss/run/random.hh"

#include <algorithm>
#include <bit>
#include <numeric>
#include <string>

namespace gss::generate {

namespace {

using Word = std::uint64_t;

constexpr std::uint64_t most_vertices = 65'536;

void require(bool condition, const std::string& rule)
{
    if (!condition)
        throw InputError("cannot generate that graph: " + rule);
}

void require_size(std::uint64_t vertices)
{
    require(vertices <= most_vertices, "it must have at most " + std::to_string(most_vertices) + " vertices");
}

template <class Joined>
Graph join_pairs(std::uint64_t vertices, Joined joined)
{
    GraphParts parts{.vertices = static_cast<Vertex>(vertices), .first_number = 1};
    for (Vertex v = 0; v < vertices; ++v)
        for (Vertex u = 0; u < v; ++u)
            if (joined(u, v))
                parts.edges.push_back({v, u});
    return Graph(std::move(parts));
}

Graph code_graph(const std::vector<Word>& words, std::uint64_t distance)
{
    return join_pairs(words.size(), [&](Vertex u, Vertex v) {
        return static_cast<std::uint64_t>(std::popcount(words[u] ^ words[v])) >= distance;
    });
}

/// Letters take two bits each. They differ by 2 if they differ in the high bit alone.
bool keller_adjacent(Word a, Word b)
{
    constexpr Word low_bits = 0x5555555555555555;
    const Word low = (a ^ b) & low_bits;
    const Word high = ((a ^ b) >> 1) & low_bits;
    return std::popcount(low | high) >= 2 && (high & ~low) != 0;
}

} // namespace

Graph random_graph(std::uint64_t vertices, double density, std::uint64_t seed)
{
    return planted_graph(vertices, density, 0, seed).graph;
}

Planted planted_graph(std::uint64_t vertices, double density, std::uint64_t clique, std::uint64_t seed)
{
    require_size(vertices);
    require(density >= 0 && density <= 1, "the density must lie between 0 and 1");
    require(clique <= vertices, "the clique must not be larger than the graph");

    run::Random random(seed);
    std::vector<Vertex> members(vertices);
    std::iota(members.begin(), members.end(), 0);
    random.shuffle(std::span(members));
    members.resize(clique);
    std::ranges::sort(members);
    std::vector<bool> planted(vertices);
    for (const Vertex v : members)
        planted[v] = true;
    return {
        join_pairs(vertices,
                   [&](Vertex u, Vertex v) { return random.chance(density) || (planted[u] && planted[v]); }),
        members};
}

Graph power_law_graph(std::uint64_t vertices, std::uint64_t links, std::uint64_t seed)
{
    constexpr std::uint64_t most_edges = 1'000'000'000;
    require(links >= 1 && links < vertices, "the links must be at least 1, and fewer than the vertices");
    require(vertices <= Graph::max_vertices && vertices * links <= most_edges,
            "it must have at most " + std::to_string(Graph::max_vertices) + " vertices and " +
                std::to_string(most_edges) + " edges");
    GraphParts parts{.vertices = static_cast<Vertex>(vertices), .first_number = 1};
    parts.edges.reserve(vertices * links);
    for (Vertex v = 0; v <= links; ++v)
        for (Vertex u = 0; u < v; ++u)
            parts.edges.push_back({v, u});

    run::Random random(seed);
    std::vector<Vertex> last_linked_to(vertices);
    for (auto v = static_cast<Vertex>(links + 1); v < vertices; ++v)
        for (const std::size_t earlier = parts.edges.size(); parts.edges.size() < earlier + links;) {
            const std::uint32_t end = random.below(static_cast<std::uint32_t>(2 * earlier));
            const Vertex u = end % 2 == 0 ? parts.edges[end / 2].from : parts.edges[end / 2].to;
            if (std::exchange(last_linked_to[u], v) != v)
                parts.edges.push_back({v, u});
        }
    return Graph(std::move(parts));
}

Graph hamming_graph(std::uint64_t length, std::uint64_t distance)
{
    const std::uint64_t vertices = Word{1} << std::min<std::uint64_t>(length, 63);
    require_size(vertices);
    std::vector<Word> words(vertices);
    std::iota(words.begin(), words.end(), 0);
    return code_graph(words, distance);
}

Graph johnson_graph(std::uint64_t length, std::uint64_t weight, std::uint64_t distance)
{
    require(length < 64, "the length must be below 64");
    require(weight <= length, "the weight must not be above the length");
    std::vector<Word> words;
    for (Word word = (Word{1} << weight) - 1; word < Word{1} << length;) {
        words.push_back(word);
        require_size(words.size());
        if (word == 0)
            break;
        // The next word of this weight: the lowest run of ones carries one up, and the rest of it drops to
        // the bottom.
        const Word carried = word + (word & -word);
        word = carried | ((word ^ carried) >> 2 >> std::countr_zero(word));
    }
    return code_graph(words, distance);
}

Graph keller_graph(std::uint64_t dimension)
{
    require(dimension <= 8, "the dimension must be at most 8");
    std::vector<Word> words;
    for (Word word = 0; word < Word{1} << (2 * dimension); ++word)
        if (keller_adjacent(0, word))
            words.push_back(word);
    return join_pairs(words.size(), [&](Vertex u, Vertex v) { return keller_adjacent(words[u], words[v]); });
}

/// Each step gives every vertex a shadow with the same neighbours, and joins one more vertex to all shadows.
Graph mycielski_graph(std::uint64_t colours)
{
    constexpr std::uint64_t most = 15;
    if (colours < 2 || colours > most)
        throw InputError("a Mycielski graph needs from 2 to " + std::to_string(most) + " colours");
    GraphParts parts{.vertices = 2, .edges = {{0, 1}}, .first_number = 1};
    for (; colours > 2; --colours) {
        const Vertex size = parts.vertices;
        for (std::size_t i = 0, count = parts.edges.size(); i < count; ++i) {
            const auto [u, v] = parts.edges[i];
            parts.edges.insert(parts.edges.end(), {{u, size + v}, {v, size + u}});
        }
        for (Vertex v = 0; v < size; ++v)
            parts.edges.push_back({size + v, 2 * size});
        parts.vertices = 2 * size + 1;
    }
    return Graph(std::move(parts));
}

} // namespace gss::generate
