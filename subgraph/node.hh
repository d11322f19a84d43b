#pragma once

#include "gss/bits/bit_set.hh"
#include "subgraph/words.hh"

#include <algorithm>
#include <cstddef>

GSS_BEGIN_TARGET
namespace gss::subgraph::inline GSS_TARGET {

/// In place of a number of words that the compiler knows.
inline constexpr std::size_t any_width = 0;

/// The domains of the vertices that have no image yet, one after another in memory that it does not own. Each
/// is a word that holds its size and its vertex, and then its values.
template <std::size_t W>
class Node {
public:
    Node(Word* words, std::size_t width, std::size_t count) : words_(words), width_(width), count_(count) {}

    [[nodiscard]] std::size_t width() const { return W == any_width ? width_ : W; }
    [[nodiscard]] std::size_t count() const { return count_; }

    [[nodiscard]] Vertex vertex(std::size_t i) const { return static_cast<Vertex>(*entry(i)); }
    [[nodiscard]] Vertex size(std::size_t i) const { return static_cast<Vertex>(*entry(i) >> 32); }
    [[nodiscard]] Word* values(std::size_t i) const { return entry(i) + 1; }
    void describe(std::size_t i, Vertex a, Vertex size) const { *entry(i) = Word{size} << 32 | a; }

    [[nodiscard]] std::size_t place_of(Vertex a) const
    {
        std::size_t i = 0;
        while (vertex(i) != a)
            ++i;
        return i;
    }

    /// Moves a domain just past the others, and returns it.
    const Word* take_out(std::size_t i)
    {
        if (i != --count_)
            std::swap_ranges(entry(i), entry(i + 1), entry(count_));
        return values(count_);
    }

    /// Room for as many domains, after this node and the domain that was taken out.
    [[nodiscard]] Node child() const { return {entry(count_ + 1), width_, count_}; }

    /// Sets a domain to that of the source, which may be this node, less what is not in the row. Returns its
    /// size.
    Vertex narrow(std::size_t i, const Node& source, const Word* row) const
    {
        const Word* const from = source.values(i);
        Word* const to = values(i);
        Vertex size = 0;
        for (std::size_t w = 0; w < width(); ++w)
            size += bits::count_bits(to[w] = from[w] & row[w]);
        describe(i, source.vertex(i), size);
        return size;
    }

    /// The same, less one value.
    Vertex drop(std::size_t i, const Node& source, Vertex u) const
    {
        if (words_ != source.words_)
            std::copy_n(source.entry(i), width() + 1, entry(i));
        if (contains(values(i), u)) {
            erase(values(i), u);
            describe(i, vertex(i), size(i) - 1);
        }
        return size(i);
    }

    /// Visits the members of a set as wide as a domain, in increasing order.
    template <class Visit>
    void for_each(const Word* set, Visit visit) const
    {
        for (std::size_t w = 0; w < width(); ++w)
            for (Word word = set[w]; word != 0; word &= word - 1)
                visit(lowest(w, word));
    }

private:
    [[nodiscard]] Word* entry(std::size_t i) const { return words_ + i * (width() + 1); }

    Word* words_;
    std::size_t width_;
    std::size_t count_;
};

} // namespace gss::subgraph::inline GSS_TARGET
GSS_END_TARGET
