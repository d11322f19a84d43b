#pragma once

#include "gss/bits/bit_set.hh"

#include <cstdint>

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

GSS_BEGIN_TARGET
namespace gss::bits::inline GSS_TARGET {

/// The bit set with room for the numbers below N.
template <unsigned N>
using SetBelow = BitSet<(N + word_bits - 1) / word_bits>;

template <unsigned Bytes>
struct ByteVector;

template <>
struct ByteVector<16> {
    using Type = std::uint8_t __attribute__((vector_size(16)));

    static Word at_least(Type bytes, std::uint8_t least)
    {
#if defined(__SSE2__)
        return static_cast<Word>(_mm_movemask_epi8(reinterpret_cast<__m128i>(bytes >= least)));
#else
        Word found = 0;
        for (unsigned i = 0; i < 16; ++i)
            found |= static_cast<Word>(bytes[i] >= least) << i;
        return found;
#endif
    }
};

#if defined(GSS_FEATURES)
template <>
struct ByteVector<32> {
    using Type = std::uint8_t __attribute__((vector_size(32), aligned(32)));

    static Word at_least(Type bytes, std::uint8_t least)
    {
        return static_cast<std::uint32_t>(_mm256_movemask_epi8(reinterpret_cast<__m256i>(bytes >= least)));
    }
};
#endif

#if defined(GSS_TARGET_AVX512)
template <>
struct ByteVector<64> {
    using Type = std::uint8_t __attribute__((vector_size(64), aligned(64)));

    static Word at_least(Type bytes, std::uint8_t least)
    {
        return _mm512_cmpge_epu8_mask(reinterpret_cast<__m512i>(bytes),
                                      _mm512_set1_epi8(static_cast<char>(least)));
    }
};
inline constexpr unsigned vector_bytes = 64;
#elif defined(GSS_TARGET_AVX2)
inline constexpr unsigned vector_bytes = 32;
#else
inline constexpr unsigned vector_bytes = 16;
#endif

/// A byte for each number below N, a power of two from 32 up. It is uninitialised unless written
/// `Lanes<N> lanes{}`.
template <unsigned N>
struct Lanes {
    static constexpr unsigned width = N < vector_bytes ? N : vector_bytes;
    using Vector = typename ByteVector<width>::Type;

    Vector vectors[N / width];

    std::uint8_t& operator[](unsigned lane) { return reinterpret_cast<std::uint8_t*>(vectors)[lane]; }
    std::uint8_t operator[](unsigned lane) const
    {
        return reinterpret_cast<const std::uint8_t*>(vectors)[lane];
    }

    Lanes& operator+=(const Lanes& other)
    {
        for (unsigned i = 0; i < N / width; ++i)
            vectors[i] += other.vectors[i];
        return *this;
    }

    /// Adds to each lane that of `other`, or `cap` if that is less.
    void add_capped(const Lanes& other, std::uint8_t cap)
    {
        const Vector caps = Vector{} + cap;
        for (unsigned i = 0; i < N / width; ++i) {
            const Vector values = other.vectors[i];
            vectors[i] += values < caps ? values : caps;
        }
    }

    [[nodiscard]] SetBelow<N> at_least(std::uint8_t least) const
    {
        SetBelow<N> found{};
        for (unsigned i = 0; i < N / width; ++i)
            found.words[i * width / word_bits] |= ByteVector<width>::at_least(vectors[i], least)
                                                  << (i * width % word_bits);
        return found;
    }
};

} // namespace gss::bits::inline GSS_TARGET
GSS_END_TARGET
