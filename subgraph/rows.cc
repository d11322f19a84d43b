#include "subgraph/rows.hh"

#include <algorithm>

namespace gss::subgraph {

namespace {

void erase_range(Word* set, std::size_t begin, std::size_t end)
{
    for (std::size_t i = begin / 64; 64 * i < end; ++i) {
        const Word from_begin = 64 * i < begin ? ~Word{0} << (begin % 64) : ~Word{0};
        const Word from_end = 64 * i + 64 > end ? ~Word{0} << (end % 64) : 0;
        set[i] &= ~from_begin | from_end;
    }
}

} // namespace

Rows::Rows(const Problem& problem, const Relations& relations, run::Watch& watch)
    : problem_(problem), relations_(relations), watch_(watch),
      walks_(problem.target, !problem.injective(), watch), width_(words_for(problem.target.size())),
      slot_size_(width_ * relations.kinds().size()),
      holders_(std::min<std::size_t>(problem.target.size(), most_words / slot_size_), no_vertex),
      words_(holders_.size() * slot_size_), mask_(width_)
{
}

void Rows::make(Vertex u, Word* rows)
{
    for (Word* row = rows; const Relation& relation : relations_.kinds()) {
        std::fill_n(row, width_, relation.reach == no_reach ? ~Word{0} : 0);
        if (relation.reach != no_reach)
            for (const Vertex v : walks_.reached(u, relation.reach))
                insert(row, v);
        if (relation.arcs.any())
            keep_fitting_links(u, relation.arcs, row);
        else if (problem_.induced)
            for (const Vertex v : problem_.target.of(u))
                erase(row, v);
        if (relation.is_distinct)
            erase(row, u);
        if (relation.is_after)
            erase_range(row, 0, u + 1);
        if (relation.is_before)
            erase_range(row, u, 64 * width_);
        watch_.spend(static_cast<run::Work>(20 + 3 * width_ + 2 * problem_.target.degree(u)));
        row += width_;
    }
}

void Rows::keep_fitting_links(Vertex u, Arcs arcs, Word* row)
{
    std::ranges::fill(mask_, 0);
    for (const Vertex& v : problem_.target.of(u))
        if (problem_.fits(arcs, problem_.target.arcs_to(v)))
            insert(mask_.data(), v);
    for (std::size_t i = 0; i < width_; ++i)
        row[i] &= mask_[i];
}

} // namespace gss::subgraph
