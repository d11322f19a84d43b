#pragma once

// What the first rows of an edge list or CSV file show about the lines above its data.

#include "gss/formats/rows.hh"

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace gss::formats {

inline constexpr std::size_t sampled_rows = 100;

struct SampledRow {
    std::uint64_t line;
    std::string_view text;
    std::vector<std::string> cells{};
    bool is_arc = false;
    bool has_separator = false;

    std::string_view operator[](std::size_t column) const
    {
        return column < cells.size() ? std::string_view(cells[column]) : "";
    }
};

using Sample = std::span<const SampledRow>;

/// Also with a decimal comma.
bool is_numeric(std::string_view cell);

/// How many of the first rows cannot be rows of the table that the others make.
std::size_t count_titles(Sample rows, const Dialect& dialect);

/// There is at least one row, here and below.
bool starts_with_header(Sample rows, const Dialect& dialect);

/// Throws Malformed if the rows are plainly not edges. `start` is the text that they come from.
void refuse_other_tables(Sample rows, std::string_view start, const std::string& format);

} // namespace gss::formats
