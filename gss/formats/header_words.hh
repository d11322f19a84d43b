#pragma once

#include <string>
#include <string_view>

namespace gss::formats {

/// What the word over a column usually means.
enum class Heading { unknown, tail, head, either_end, label, weight };

Heading heading_of(std::string_view cell);

/// In lower case, and without spaces and punctuation.
std::string folded(std::string_view cell);

} // namespace gss::formats
