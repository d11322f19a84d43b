#pragma once

#include "clique/dense.hh"
#include "clique/subgraph.hh"

GSS_BEGIN_TARGET
namespace gss::clique::inline GSS_TARGET {

/// Sets each candidate's row to its non-neighbours, or with `complement`, to its neighbours.
template <unsigned W>
void read_matrix(AdjacencySource& adjacency, unsigned size, bool complement, BitSet<W>* rows,
                 run::Watch& watch)
{
    const BitSet<W> all = BitSet<W>::below(size);
    for (unsigned i = 0; i < size; ++i) {
        BitSet<W>& row = rows[i];
        row = BitSet<W>{};
        adjacency.write_row(i, row.words);
        if (!complement)
            row = all - row;
        row.erase(i);
        watch.spend(4 * set_work<W>);
    }
}

} // namespace gss::clique::inline GSS_TARGET
GSS_END_TARGET
