#include "colouring/tabu.hh"

#include <algorithm>
#include <tuple>
#include <utility>

namespace gss::colouring {

Tabu::Tabu(Graph graph, Colour colours, const Colouring& start, std::uint64_t seed, run::Watch& watch)
    : graph_(std::move(graph)), colours_(colours), random_(seed), watch_(watch), colouring_(start),
      cells_(std::size_t{graph_.vertex_count()} * colours)
{
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
        if (start[v] < colours)
            count(v, 1);
        else
            colouring_[uncoloured_.emplace_back(v)] = no_colour;
    }
}

void Tabu::step()
{
    constexpr std::uint32_t period = 1000;
    constexpr std::uint32_t random_tenure = 10;
    std::size_t chosen = random_.below(static_cast<std::uint32_t>(uncoloured_.size()));
    Colour colour = random_.below(colours_);
    std::uint32_t fewest = ~0U;
    for (std::uint32_t i = 0, ties = 0; i < uncoloured_.size(); ++i)
        for (Colour c = 0; c < colours_; ++c) {
            const Cell own = cell(uncoloured_[i], c);
            if (own.rivals > fewest || (own.free_from > clock_ && own.rivals > 0))
                continue;
            ties = own.rivals < fewest ? 1 : ties + 1;
            fewest = own.rivals;
            if (random_.below(ties) == 0)
                std::tie(chosen, colour) = std::pair{i, c};
        }
    watch_.spend(20 + 2 * std::ssize(uncoloured_) * colours_);

    const Vertex v = std::exchange(uncoloured_[chosen], uncoloured_.back());
    uncoloured_.pop_back();
    for (const Vertex u : graph_.neighbours(v))
        if (colouring_[u] == colour) {
            count(u, -1);
            colouring_[uncoloured_.emplace_back(u)] = no_colour;
            cell(u, colour).free_from = clock_ + 2 + static_cast<std::uint32_t>(uncoloured_.size() * 3 / 5) +
                                        extra_tenure_ + random_.below(random_tenure);
        }
    colouring_[v] = colour;
    count(v, 1);

    least_lately_ = std::min(least_lately_, uncoloured_.size());
    most_lately_ = std::max(most_lately_, uncoloured_.size());
    if (++clock_ % period == 0) {
        extra_tenure_ = most_lately_ <= least_lately_ + 2 ? std::min(extra_tenure_ + random_tenure, period)
                                                          : extra_tenure_ * 7 / 8;
        least_lately_ = most_lately_ = uncoloured_.size();
    }
}

bool Tabu::run(run::Work work)
{
    for (const run::Work end = watch_.spent() + work;
         !uncoloured_.empty() && colours_ > 0 && watch_.spent() < end;)
        step();
    return uncoloured_.empty();
}

void Tabu::count(Vertex v, int change)
{
    for (const Vertex u : graph_.neighbours(v))
        cell(u, colouring_[v]).rivals += static_cast<std::uint32_t>(change);
    watch_.spend(2 * std::ssize(graph_.neighbours(v)));
}

} // namespace gss::colouring
