#pragma once

#include "gss/bits/target.hh"

#include <cstdint>

GSS_BEGIN_TARGET
namespace gss::bits::inline GSS_TARGET {

using Word = std::uint64_t;
inline constexpr unsigned word_bits = 64;

inline unsigned lowest_bit(Word word)
{
    return static_cast<unsigned>(__builtin_ctzll(word));
}

inline unsigned highest_bit(Word word)
{
    return word_bits - 1 - static_cast<unsigned>(__builtin_clzll(word));
}

inline unsigned count_bits(Word word)
{
#if defined(GSS_FEATURES) || !defined(__x86_64__)
    return static_cast<unsigned>(__builtin_popcountll(word));
#else
    // Without the instruction the builtin is a call, which also stops loops from being vectorised.
    word -= (word >> 1) & 0x5555555555555555;
    word = (word & 0x3333333333333333) + ((word >> 2) & 0x3333333333333333);
    return static_cast<unsigned>((((word + (word >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101) >> 56);
#endif
}

/// The place of the set bit that has `rank` set bits below it.
inline unsigned ranked_bit(Word word, unsigned rank)
{
#if defined(GSS_TARGET_AVX512)
    return lowest_bit(_pdep_u64(Word{1} << rank, word));
#else
    for (; rank != 0; --rank)
        word &= word - 1;
    return lowest_bit(word);
#endif
}

/// A set of the numbers below 64 W. It is a plain array, uninitialised unless written `BitSet<W> set{}`.
template <unsigned W>
struct alignas(W < 8 ? 8 * W : 64) BitSet {
    static constexpr unsigned capacity = W * word_bits;

    /// Up to this width a set lives in registers, where touching every word beats indexing one.
    static constexpr bool in_registers = W <= 4;

    Word words[W];

    /// The numbers below `end`.
    static BitSet below(unsigned end)
    {
        BitSet set;
        for (unsigned i = 0; i < W; ++i) {
            const unsigned start = i * word_bits;
            set.words[i] = end >= start + word_bits ? ~Word{0}
                           : end > start            ? (Word{1} << (end - start)) - 1
                                                    : 0;
        }
        return set;
    }

    [[nodiscard]] bool contains(unsigned x) const
    {
        return ((words[x / word_bits] >> (x % word_bits)) & 1) != 0;
    }

    void insert(unsigned x)
    {
        if constexpr (in_registers)
            for (unsigned i = 0; i < W; ++i)
                words[i] |= part_of(x, i);
        else
            words[x / word_bits] |= Word{1} << (x % word_bits);
    }

    void erase(unsigned x)
    {
        if constexpr (in_registers)
            for (unsigned i = 0; i < W; ++i)
                words[i] &= ~part_of(x, i);
        else
            words[x / word_bits] &= ~(Word{1} << (x % word_bits));
    }

    [[nodiscard]] bool any() const { return intersects(*this); }
    [[nodiscard]] bool empty() const { return !any(); }
    [[nodiscard]] unsigned size() const { return count_common(*this); }

    [[nodiscard]] bool intersects(const BitSet& other) const
    {
        Word common = 0;
        for (unsigned i = 0; i < W; ++i)
            common |= words[i] & other.words[i];
        return common != 0;
    }

    [[nodiscard]] unsigned count_common(const BitSet& other) const
    {
        Word count = 0;
        for (unsigned i = 0; i < W; ++i)
            count += count_bits(words[i] & other.words[i]);
        return static_cast<unsigned>(count);
    }

    /// The least member of a set that has one.
    [[nodiscard]] unsigned first() const
    {
        const unsigned i = lowest_word();
        return i * word_bits + lowest_bit(words[i]);
    }

    /// The greatest member of a set that has one.
    [[nodiscard]] unsigned last() const
    {
        const unsigned i = highest_word();
        return i * word_bits + highest_bit(words[i]);
    }

    /// The member that has `rank` members below it.
    [[nodiscard, gnu::noinline]] unsigned ranked(unsigned rank) const
    {
        // Callers ask for random ranks, so a branch on each word would be mispredicted.
        unsigned word = 0;
        unsigned skipped = 0;
        unsigned running = 0;
        for (unsigned i = 0; i + 1 < W; ++i) {
            running += count_bits(words[i]);
            word += running <= rank ? 1 : 0;
            skipped = running <= rank ? running : skipped;
        }
        return word * word_bits + ranked_bit(words[word], rank - skipped);
    }

    /// Visits the members in increasing order.
    template <class Visit>
    void for_each(Visit visit) const
    {
        for (unsigned i = 0; i < W; ++i)
            for (Word word = words[i]; word != 0; word &= word - 1)
                visit(i * word_bits + lowest_bit(word));
    }

    BitSet& operator&=(const BitSet& other) { return *this = *this & other; }
    BitSet& operator|=(const BitSet& other) { return *this = *this | other; }
    BitSet& operator^=(const BitSet& other) { return *this = *this ^ other; }
    BitSet& operator-=(const BitSet& other) { return *this = *this - other; }

    BitSet operator~() const
    {
        return zip(*this, [](Word a, Word) { return ~a; });
    }
    BitSet operator&(const BitSet& other) const
    {
        return zip(other, [](Word a, Word b) { return a & b; });
    }
    BitSet operator|(const BitSet& other) const
    {
        return zip(other, [](Word a, Word b) { return a | b; });
    }
    BitSet operator^(const BitSet& other) const
    {
        return zip(other, [](Word a, Word b) { return a ^ b; });
    }
    BitSet operator-(const BitSet& other) const
    {
        return zip(other, [](Word a, Word b) { return a & ~b; });
    }

private:
    /// Word `i` of the set that holds `x` alone.
    static Word part_of(unsigned x, unsigned i)
    {
        return static_cast<Word>(W == 1 || x / word_bits == i) << (x % word_bits);
    }

    template <class Operation>
    [[nodiscard]] BitSet zip(const BitSet& other, Operation operation) const
    {
        BitSet result;
        for (unsigned i = 0; i < W; ++i)
            result.words[i] = operation(words[i], other.words[i]);
        return result;
    }

    /// One bit for each word that is not zero, for sets of few words.
    [[nodiscard]] Word occupied_words() const
    {
        Word occupied = 0;
#if defined(GSS_TARGET_AVX512)
        if constexpr (W % 8 == 0) {
            for (unsigned i = 0; i < W; i += 8) {
                const __m512i block = _mm512_load_si512(&words[i]);
                occupied |= Word{_mm512_test_epi64_mask(block, block)} << i;
            }
            return occupied;
        }
#endif
        for (unsigned i = 0; i < W; ++i)
            occupied |= static_cast<Word>(words[i] != 0) << i;
        return occupied;
    }

    [[nodiscard]] unsigned lowest_word() const
    {
        if constexpr (W > 1 && W <= 16)
            return lowest_bit(occupied_words());
        unsigned i = 0;
        while (i + 1 < W && words[i] == 0)
            ++i;
        return i;
    }

    [[nodiscard]] unsigned highest_word() const
    {
        if constexpr (W > 1 && W <= 16)
            return highest_bit(occupied_words());
        unsigned i = W - 1;
        while (i > 0 && words[i] == 0)
            --i;
        return i;
    }
};

} // namespace gss::bits::inline GSS_TARGET
GSS_END_TARGET
