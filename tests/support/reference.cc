#include "tests/support/reference.hh"

#include "gss/run/random.hh"

#include <boost/dynamic_bitset.hpp>

#include <algorithm>
#include <bit>
#include <numeric>

namespace gss::test {

namespace {

using Bits = boost::dynamic_bitset<>;

std::vector<Bits> matrix_of(const Graph& graph)
{
    std::vector<Bits> rows(graph.vertex_count(), Bits(graph.vertex_count()));
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
        for (const Vertex u : graph.neighbours(v))
            rows[v][u] = rows[u][v] = u != v;
    return rows;
}

Graph reordered(const Graph& graph, const std::vector<Vertex>& order)
{
    std::vector<Vertex> number(order.size());
    for (Vertex place = 0; place < order.size(); ++place)
        number[order[place]] = place;
    GraphParts parts{.vertices = graph.vertex_count(), .directed = graph.directed()};
    for (Vertex v = 0; v < parts.vertices; ++v)
        for (const Vertex u : graph.neighbours(v))
            parts.edges.push_back({number[v], number[u]});
    return Graph(std::move(parts));
}

/// Some largest clique holds any candidate that misses at most one other.
std::size_t take_safe_vertices(const std::vector<Bits>& rows, Bits& candidates)
{
    Bits missed;
    std::size_t taken = 0;
    for (std::size_t before = 1; before != taken;) {
        before = taken;
        for (auto v = candidates.find_first(); v != Bits::npos; v = candidates.find_next(v)) {
            missed = candidates;
            missed -= rows[v];
            if (missed.count() <= 2) {
                candidates &= rows[v];
                ++taken;
            }
        }
    }
    return taken;
}

void search(const std::vector<Bits>& rows, Bits candidates, std::size_t size, std::size_t& best)
{
    size += take_safe_vertices(rows, candidates);
    best = std::max(best, size);

    std::vector<std::pair<std::size_t, std::size_t>> coloured;
    Bits left = candidates;
    for (std::size_t colour = 1; left.any(); ++colour) {
        Bits open = left;
        for (auto v = open.find_first(); v != Bits::npos; v = open.find_next(v)) {
            coloured.emplace_back(v, colour);
            left.reset(v);
            open -= rows[v];
        }
    }
    for (; !coloured.empty() && size + coloured.back().second > best; coloured.pop_back()) {
        search(rows, candidates & rows[coloured.back().first], size + 1, best);
        candidates.reset(coloured.back().first);
    }
}

} // namespace

std::size_t omega_by_brute_force(const Graph& graph)
{
    const auto rows = matrix_of(graph);
    std::vector<bool> cliques(std::size_t{1} << rows.size(), true);
    int best = 0;
    for (std::size_t set = 1; set < cliques.size(); ++set) {
        const std::size_t rest = set & (set - 1);
        cliques[set] =
            cliques[rest] && (rest & ~rows[static_cast<std::size_t>(std::countr_zero(set))].to_ulong()) == 0;
        best = std::max(best, cliques[set] ? std::popcount(set) : 0);
    }
    return static_cast<std::size_t>(best);
}

std::size_t omega_by_simple_search(const Graph& graph)
{
    std::vector<Vertex> order(graph.vertex_count());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater{}, [&](Vertex v) { return graph.neighbours(v).size(); });
    std::size_t best = 0;
    search(matrix_of(reordered(graph, order)), Bits(graph.vertex_count()).set(), 0, best);
    return best;
}

void for_each_clique(const Graph& graph, const std::function<void(std::span<const Vertex>, bool)>& visit)
{
    std::vector<Vertex> clique;
    const std::function<void(const std::vector<Vertex>&)> extend = [&](const std::vector<Vertex>& common) {
        visit(clique, common.empty());
        for (const Vertex v : common) {
            if (!clique.empty() && v < clique.back())
                continue;
            std::vector<Vertex> next;
            for (const Vertex u : common)
                if (u != v && (graph.has_edge(u, v) || graph.has_edge(v, u)))
                    next.push_back(u);
            clique.push_back(v);
            extend(next);
            clique.pop_back();
        }
    };
    std::vector<Vertex> all(graph.vertex_count());
    std::iota(all.begin(), all.end(), 0);
    extend(all);
}

std::int64_t weight_of(const Graph& graph, std::span<const Vertex> vertices)
{
    std::int64_t weight = 0;
    for (const Vertex v : vertices)
        weight += graph.weight(v);
    return weight;
}

std::int64_t heaviest_by_brute_force(const Graph& graph)
{
    std::int64_t most = 0;
    for_each_clique(graph, [&](std::span<const Vertex> clique, bool) {
        most = std::max(most, weight_of(graph, clique));
    });
    return most;
}

Cliques cliques_by_brute_force(const Graph& graph, CliqueKind kind, std::size_t min_size)
{
    Cliques cliques;
    for_each_clique(graph, [&](std::span<const Vertex> clique, bool is_maximal) {
        if (kind == CliqueKind::maximum && clique.size() > min_size) {
            min_size = clique.size();
            cliques.clear();
        }
        if (is_maximal && clique.size() >= min_size)
            cliques.emplace(clique.begin(), clique.end());
    });
    return cliques;
}

std::vector<std::uint64_t> sizes_of(const Cliques& cliques)
{
    std::vector<std::uint64_t> sizes;
    for (const auto& clique : cliques) {
        sizes.resize(std::max(sizes.size(), clique.size() + 1));
        ++sizes[clique.size()];
    }
    return sizes;
}

bool is_clique(const Graph& graph, std::span<const Vertex> vertices)
{
    for (std::size_t i = 0; i < vertices.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (vertices[i] == vertices[j] ||
                !(graph.has_edge(vertices[i], vertices[j]) || graph.has_edge(vertices[j], vertices[i])))
                return false;
    return true;
}

Graph complement_of(const Graph& graph)
{
    const auto rows = matrix_of(graph);
    GraphParts parts{.vertices = graph.vertex_count()};
    for (Vertex v = 0; v < parts.vertices; ++v)
        for (Vertex u = 0; u < v; ++u)
            if (!rows[v][u])
                parts.edges.push_back({v, u});
    return Graph(std::move(parts));
}

Graph shuffled(const Graph& graph, std::uint64_t seed)
{
    std::vector<Vertex> order(graph.vertex_count());
    std::iota(order.begin(), order.end(), 0);
    run::Random(seed).shuffle(std::span(order));
    return reordered(graph, order);
}

std::string to_dimacs(const Graph& graph)
{
    std::string text =
        "p edge " + std::to_string(graph.vertex_count()) + " " + std::to_string(graph.edge_count()) + "\n";
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
        for (const Vertex u : graph.neighbours(v))
            if (u <= v || graph.directed())
                text += "e " + std::to_string(v + 1) + " " + std::to_string(u + 1) + "\n";
    return text;
}

} // namespace gss::test
