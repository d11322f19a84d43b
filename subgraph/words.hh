#pragma once

// Sets of target vertices, as runs of words whose length is known only at run time.

#include "gss/graph.hh"

#include <bit>
#include <cstddef>
#include <cstdint>

namespace gss::subgraph {

using Word = std::uint64_t;

constexpr std::size_t words_for(Vertex vertices)
{
    return (std::size_t{vertices} + 63) / 64;
}

inline bool contains(const Word* set, Vertex v)
{
    return ((set[v / 64] >> (v % 64)) & 1) != 0;
}

inline void insert(Word* set, Vertex v)
{
    set[v / 64] |= Word{1} << (v % 64);
}

inline void erase(Word* set, Vertex v)
{
    set[v / 64] &= ~(Word{1} << (v % 64));
}

/// The least member of a set's word that has one.
inline Vertex lowest(std::size_t place, Word word)
{
    return static_cast<Vertex>(64 * place + static_cast<unsigned>(std::countr_zero(word)));
}

} // namespace gss::subgraph
