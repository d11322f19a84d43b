#include "pieces/clique_branches.hh"

#include <boost/dynamic_bitset.hpp>

#include <algorithm>
#include <numeric>

namespace gss::pieces {

namespace {

using Row = boost::dynamic_bitset<>;

/// Each branch's cube lists all earlier ones, so a larger graph is cut only at a few hubs.
constexpr std::size_t most_in_chain = 4096;
constexpr std::size_t hubs = 64;

std::vector<Row> matrix_of(const Graph& graph, bool complement, std::span<const Vertex> vertices,
                           run::Watch& watch)
{
    std::vector<std::size_t> place(graph.vertex_count(), vertices.size());
    for (std::size_t i = 0; i < vertices.size(); ++i)
        place[vertices[i]] = i;
    std::vector rows(vertices.size(), Row(vertices.size()));
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        for (const Vertex u : graph.neighbours(vertices[i]))
            if (place[u] < vertices.size())
                rows[i].set(place[u]);
        if (complement)
            rows[i].flip();
        rows[i].reset(i);
        watch.spend(std::ssize(vertices));
    }
    return rows;
}

std::vector<std::size_t> degeneracy_order(const std::vector<Row>& rows, run::Watch& watch)
{
    std::vector<std::size_t> order(rows.size());
    std::iota(order.begin(), order.end(), 0);
    std::vector<std::size_t> degrees(rows.size());
    std::ranges::transform(rows, degrees.begin(), &Row::count);
    for (auto next = order.begin(); next != order.end(); ++next) {
        std::iter_swap(
            next, std::ranges::min_element(next, order.end(), {}, [&](std::size_t i) { return degrees[i]; }));
        for (auto later = next + 1; later != order.end(); ++later)
            degrees[*later] -= rows[*next][*later] ? 1 : 0;
        watch.spend(2 * std::ssize(rows));
    }
    return order;
}

} // namespace

std::vector<Vertex> clique_branches(const Graph& graph, bool complement, std::vector<Vertex> candidates,
                                    std::uint64_t room, run::Watch& watch)
{
    if (candidates.size() > most_in_chain) {
        std::ranges::stable_sort(candidates, {}, [&](Vertex v) {
            return (complement ? 1 : -1) * std::ssize(graph.neighbours(v));
        });
        candidates.resize(hubs);
        return candidates;
    }
    const std::vector<Row> rows = matrix_of(graph, complement, candidates, watch);
    const std::vector<std::size_t> order = degeneracy_order(rows, watch);
    std::vector classes(std::min<std::uint64_t>(room, rows.size()), Row(rows.size()));
    std::vector<Vertex> branches;
    for (std::size_t at = order.size(); at-- > 0;) {
        const std::size_t i = order[at];
        const auto fit =
            std::ranges::find_if(classes, [&](const Row& members) { return !members.intersects(rows[i]); });
        if (fit == classes.end() || (at == 0 && branches.empty()))
            branches.push_back(candidates[i]);
        else
            fit->set(i);
    }
    std::ranges::reverse(branches);
    return branches;
}

} // namespace gss::pieces
