#include "subgraph/relations.hh"

#include <algorithm>
#include <bit>
#include <map>
#include <tuple>

namespace gss::subgraph {

namespace {

/// Each count of shared neighbours needs rows of its own. So large ones are rounded down, to three bits.
Reach reach_of(std::uint32_t shared)
{
    const std::uint32_t capped = std::min<std::uint32_t>(shared, three_steps - 1);
    const int dropped = std::max(static_cast<int>(std::bit_width(capped)) - 3, 0);
    return static_cast<Reach>(capped >> dropped << dropped);
}

/// Fills in what `a` asks of each vertex, but for distinctness.
void relate(const Problem& problem, Tier tier, Vertex a, Walks& walks, std::vector<Relation>& row)
{
    for (const Vertex& b : problem.pattern.of(a))
        row[b].arcs = problem.pattern.arcs_to(b);
    if (tier >= Tier::paths)
        for (const Vertex b : walks.reached(a, 1))
            row[b].reach = problem.injective() ? reach_of(walks.count(b)) : 1;
    if (tier >= Tier::distance)
        for (const Vertex b : walks.reached(a, three_steps))
            if (!row[b].is_close())
                row[b].reach = three_steps;
    for (const Problem::Order& order : problem.orders[a])
        (order.is_less ? row[order.other].is_after : row[order.other].is_before) = true;
}

} // namespace

Relations::Relations(const Problem& problem, Tier tier, run::Watch& watch)
    : size_(problem.pattern.size()), kinds_{{.is_distinct = problem.injective()}},
      matrix_(size_ * size_, strangers), close_(size_)
{
    std::map<Relation, Kind> numbers{{kinds_[strangers], strangers}};
    Walks walks(problem.pattern, false, watch);
    std::vector<Relation> row;
    for (Vertex a = 0; a < size_; ++a) {
        row.assign(size_, kinds_[strangers]);
        relate(problem, tier, a, walks, row);
        for (Vertex b = 0; b < size_; ++b) {
            if (problem.injectivity == Injectivity::local)
                row[b].is_distinct = problem.group_of(a, b).has_value();
            if (b == a || row[b] == kinds_[strangers])
                continue;
            const auto [entry, is_new] = numbers.try_emplace(row[b], static_cast<Kind>(kinds_.size()));
            if (is_new)
                kinds_.push_back(row[b]);
            matrix_[a * size_ + b] = entry->second;
            if (row[b].is_close())
                close_[a].push_back(b);
        }
        std::ranges::sort(close_[a], std::greater{}, [&](Vertex b) {
            return std::tuple{row[b].arcs.any(), static_cast<Reach>(row[b].reach + 1),
                              problem.pattern.degree(b), b};
        });
        watch.spend(static_cast<run::Work>(3 * size_ + 60 * close_[a].size()));
    }
}

} // namespace gss::subgraph
