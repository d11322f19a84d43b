#pragma once

#include "gss/bits/buffer.hh"
#include "gss/run/watch.hh"
#include "subgraph/relations.hh"
#include "subgraph/words.hh"

#include <vector>

namespace gss::subgraph {

/// For a vertex of the target and each kind of relation, the set of vertices that stand to it in that way.
/// So one AND applies every filter to a domain.
///
/// A vertex's rows are made when they are first asked for, in a cache of bounded size.
class Rows {
public:
    /// The most words that are kept. One vertex's rows must fit.
    static constexpr std::size_t most_words = std::size_t{1} << 23;

    Rows(const Problem& problem, const Relations& relations, run::Watch& watch);

    [[nodiscard]] const Relations& relations() const { return relations_; }
    [[nodiscard]] std::size_t width() const { return width_; }

    /// One after another, by kind. They last until the next call.
    const Word* of(Vertex u)
    {
        const std::size_t slot = u < holders_.size() ? u : u % holders_.size();
        Word* const rows = words_.data() + slot * slot_size_;
        if (holders_[slot] != u) [[unlikely]] {
            holders_[slot] = no_vertex;
            make(u, rows);
            holders_[slot] = u;
        }
        return rows;
    }

private:
    void make(Vertex u, Word* rows);
    void keep_fitting_links(Vertex u, Arcs arcs, Word* row);

    const Problem& problem_;
    const Relations& relations_;
    run::Watch& watch_;
    Walks walks_;
    std::size_t width_;
    std::size_t slot_size_;
    std::vector<Vertex> holders_;
    bits::Buffer<Word> words_;
    std::vector<Word> mask_;
};

} // namespace gss::subgraph
