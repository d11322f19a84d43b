#include "subgraph/light_order.hh"

#include <queue>
#include <tuple>
#include <unordered_map>

namespace gss::subgraph {

std::vector<Vertex> light_order(const Problem& problem, run::Watch& watch)
{
    const Links& pattern = problem.pattern;
    std::unordered_map<std::uint32_t, std::size_t> with_label;
    for (const std::uint32_t label : problem.target.labels)
        ++with_label[label];

    // For each vertex: its links to those that are placed, and its neighbours that have such a link.
    std::vector<std::uint32_t> placed_links(pattern.size());
    std::vector<std::uint32_t> near_links(pattern.size());
    const auto merit = [&](Vertex a) {
        const bool is_pinned = problem.ranges[a] != Range{};
        return std::tuple{is_pinned,
                          placed_links[a],
                          pattern.loops[a] != 0,
                          near_links[a],
                          ~with_label[pattern.labels[a]],
                          pattern.degree(a),
                          ~a};
    };
    std::priority_queue<decltype(merit(0))> queue;
    std::vector<bool> is_placed(pattern.size());
    const auto offer = [&](Vertex a) {
        watch.spend(50);
        if (!is_placed[a])
            queue.push(merit(a));
    };
    for (Vertex a = 0; a < pattern.size(); ++a)
        offer(a);

    // Merits only rise, so a vertex's latest entry comes out first.
    std::vector<Vertex> order;
    while (order.size() < pattern.size()) {
        const Vertex a = ~std::get<6>(queue.top());
        queue.pop();
        if (is_placed[a])
            continue;
        is_placed[a] = true;
        order.push_back(a);
        for (const Vertex b : pattern.of(a)) {
            if (++placed_links[b] == 1 && !is_placed[b])
                for (const Vertex c : pattern.of(b)) {
                    ++near_links[c];
                    offer(c);
                }
            offer(b);
        }
    }
    return order;
}

} // namespace gss::subgraph
