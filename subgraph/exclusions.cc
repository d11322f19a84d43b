#include "subgraph/exclusions.hh"

#include <algorithm>
#include <utility>

namespace gss::subgraph {

using proof::ConstraintId;

void Exclusions::add(Pair pair, ConstraintId lemma)
{
    Row& row = rows_[pair.a];
    row.lemmas.resize(targets_);
    row.lemmas[pair.u] = lemma;
    if (merges_)
        row.loose.push_back(pair.u);
}

void Exclusions::cite(std::span<const Pair> pairs, std::vector<ConstraintId>& hints)
{
    constexpr std::size_t citations_per_merge = 16;
    for (const auto [a, u] : pairs)
        if (Row& row = rows_[a]; merges_ && row.lemmas[u] != in_sum &&
                                 ++row.citations > citations_per_merge + 2 * row.loose.size())
            merge(row);
    hints.clear();
    for (const auto [a, u] : pairs)
        hints.push_back(rows_[a].lemmas[u] == in_sum ? rows_[a].sum : rows_[a].lemmas[u]);
    std::ranges::sort(hints);
    hints.erase(std::unique(hints.begin(), hints.end()), hints.end());
}

void Exclusions::merge(Row& row)
{
    proof::Derivation line;
    proof::Sum sum(line);
    const auto absorb = [&](ConstraintId term) {
        sum.add(term);
        log_.retire(term);
    };
    for (const Vertex u : row.loose)
        absorb(std::exchange(row.lemmas[u], in_sum));
    if (row.sum != ConstraintId::none)
        absorb(row.sum);
    sum.finish();
    row.sum = log_.derive(line);
    row.loose.clear();
    row.citations = 0;
}

} // namespace gss::subgraph
