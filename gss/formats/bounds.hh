#pragma once

// The limits on what is read, which docs/formats.md states. A fuzzer gets lower ones, so that it reaches
// them.

#include "gss/graph.hh"

#include <cstddef>
#include <cstdint>

namespace gss::formats {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
inline constexpr unsigned fuzzing_shift = 13;
#else
inline constexpr unsigned fuzzing_shift = 0;
#endif

inline constexpr std::uint64_t most_vertices = Graph::max_vertices >> fuzzing_shift;

/// As a file lists them, with repeats.
inline constexpr std::uint64_t most_edges = std::uint64_t{4'000'000'000} >> fuzzing_shift;

/// In bytes. In a format without lines, it bounds a word, a string or a tag.
inline constexpr std::size_t longest_line = (std::size_t{64} << 20) >> fuzzing_shift;

inline constexpr unsigned most_nesting = 256;

inline constexpr std::uint64_t most_decompressed = (std::uint64_t{256} << 30) >> fuzzing_shift;

/// A bomb is a stretch of this many bytes that comes from under 1/`bomb_ratio` of them. Graphs shrink 3 to 30
/// times, apart from the bit matrices of nearly empty or complete ones, which are shorter than that.
inline constexpr std::size_t bomb_stretch = (std::size_t{128} << 20) >> fuzzing_shift;
inline constexpr std::size_t bomb_ratio = 100;

} // namespace gss::formats
