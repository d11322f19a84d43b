#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace gss::formats {

/// What the word over a column usually means.
enum class Heading { unknown, tail, head, either_end, label, weight };

Heading heading_of(std::string_view cell);

/// The first of a header's columns, from `first` on, that has that meaning.
std::optional<std::size_t> column_headed(const std::vector<std::string>& names, Heading heading,
                                         std::size_t first = 0);

/// The columns of an edge's two ends, if the header has words for both.
std::optional<std::pair<std::size_t, std::size_t>> headed_ends(const std::vector<std::string>& names);

/// In lower case, and without spaces and punctuation.
std::string folded(std::string_view cell);

} // namespace gss::formats
