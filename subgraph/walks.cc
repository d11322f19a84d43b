#include "subgraph/walks.hh"

#include <utility>

namespace gss::subgraph {

std::span<const Vertex> Walks::reached(Vertex u, Reach reach)
{
    if (u != start_)
        start_from(u);
    if (reach == 1)
        return after_two_;
    reached_.clear();
    if (reach != three_steps) {
        for (const Vertex v : after_two_)
            if (counts_[v] >= reach)
                reached_.push_back(v);
        watch_.spend(2 * static_cast<run::Work>(after_two_.size()));
        return reached_;
    }

    is_far_[u] = may_return_ ? 0 : 1;
    for (const Vertex w : after_two_) {
        for (const Vertex v : links_.of(w))
            if (std::exchange(is_far_[v], 1) == 0)
                reached_.push_back(v);
        watch_.spend(static_cast<run::Work>(5 + 2 * links_.degree(w)));
    }
    is_far_[u] = 0;
    for (const Vertex v : reached_)
        is_far_[v] = 0;
    return reached_;
}

void Walks::start_from(Vertex u)
{
    for (const Vertex v : after_two_)
        counts_[v] = 0;
    after_two_.clear();
    start_ = no_vertex;
    for (const Vertex w : links_.of(u)) {
        for (const Vertex v : links_.of(w))
            if ((v != u || may_return_) && counts_[v]++ == 0)
                after_two_.push_back(v);
        watch_.spend(static_cast<run::Work>(5 + 2 * links_.degree(w)));
    }
    start_ = u;
}

} // namespace gss::subgraph
