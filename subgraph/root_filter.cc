#include "subgraph/root_filter.hh"

#include <algorithm>

namespace gss::subgraph {

RootFilter::RootFilter(const Problem& problem, Rows& rows, Domains& domains, run::Watch& watch)
    : problem_(problem), rows_(rows), domains_(domains), watch_(watch), untested_(problem.target.size()),
      taken_(rows.width()), seen_(rows.width()), owners_(problem.target.size())
{
}

void RootFilter::run(run::Work work)
{
    for (const run::Work before = watch_.spent(); !is_settled() && watch_.spent() - before < work;) {
        --untested_;
        test(next_);
        next_ = (next_ + 1) % problem_.target.size();
    }
}

void RootFilter::test(Vertex u)
{
    own_rows_ = nullptr;
    watch_.spend(2 * run::Work{problem_.pattern.size()});
    for (Vertex a = 0; a < problem_.pattern.size(); ++a) {
        if (!domains_.has(a, u))
            continue;
        if (own_rows_ == nullptr)
            load(u);
        if (can_match(a) || !domains_.remove({a, u}, {vertices_, values_}))
            continue;
        untested_ = domains_.size(a) == 0 ? 0 : problem_.target.size();
        if (is_settled())
            return;
    }
}

void RootFilter::load(Vertex u)
{
    own_rows_ = rows_.of(u);
    const std::size_t width = rows_.width();
    const auto kinds = rows_.relations().kinds();
    std::ranges::fill(taken_, 0);
    for (std::size_t kind = 0; kind < kinds.size(); ++kind)
        for (std::size_t i = 0; i < width && kinds[kind].is_close(); ++i)
            taken_[i] |= own_rows_[kind * width + i];
    places_.clear();
    for (std::uint32_t i = 0; i < width; ++i)
        if (taken_[i] != 0)
            places_.push_back(i);
    watch_.spend(static_cast<run::Work>(width * (1 + kinds.size())));
}

bool RootFilter::can_match(Vertex a)
{
    const Relations& relations = rows_.relations();
    kinds_ = relations.from(a);
    for (const std::uint32_t i : places_)
        taken_[i] = 0;
    for (const Vertex b : relations.close_to(a)) {
        watch_.spend(static_cast<run::Work>(6 + places_.size()));
        vertices_.assign(1, b);
        values_.clear();
        const auto has_value = [&](std::uint32_t i) {
            return (domains_.of(b)[i] & own_rows_[kinds_[b] * rows_.width() + i]) != 0;
        };
        const bool is_matched = problem_.is_in_star(relations.between(a, b).arcs)
                                    ? augment(b)
                                    : std::ranges::any_of(places_, has_value);
        for (const Vertex v : values_)
            erase(seen_.data(), v);
        if (!is_matched)
            return false;
    }
    return true;
}

/// Finds b a free value, or one whose owner can move on. The values that it sees in vain are Hall's witness.
bool RootFilter::augment(Vertex b)
{
    const Word* const domain = domains_.of(b);
    const Word* const row = own_rows_ + kinds_[b] * rows_.width();
    for (const std::uint32_t i : places_)
        if (const Word free = domain[i] & row[i] & ~taken_[i]; free != 0) {
            taken_[i] |= free & (0 - free);
            owners_[lowest(i, free)] = b;
            return true;
        }
    watch_.spend(static_cast<run::Work>(15 + 2 * places_.size()));
    for (const std::uint32_t i : places_)
        while (const Word unseen = domain[i] & row[i] & ~seen_[i]) {
            const Vertex v = lowest(i, unseen);
            insert(seen_.data(), v);
            values_.push_back(v);
            vertices_.push_back(owners_[v]);
            if (augment(owners_[v])) {
                owners_[v] = b;
                return true;
            }
        }
    return false;
}

} // namespace gss::subgraph
