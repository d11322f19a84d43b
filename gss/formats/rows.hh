#pragma once

// The syntax that edge lists and CSV files share.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace gss::formats {

inline constexpr std::string_view no_break_space = "\xc2\xa0";

struct Dialect {
    /// A space stands for any run of spaces and tabs.
    char separator = ' ';

    /// Whether `a>b` is an arc, and `#a` may be a name.
    bool is_csv = false;

    /// Whether arcs are all spelt `a->b`.
    bool has_dashed_arrows = false;

    /// Whether each row ends in semicolons, which are no part of it.
    bool has_terminator = false;
};

/// The one that most of these lines, which are rows, are written in.
Dialect dialect_of(const std::vector<std::string_view>& lines, bool is_csv);

/// Takes a line off the front of `rest`, with as many more as a quoted cell goes on for, and counts them.
std::string_view take_row(std::string_view& rest, std::uint64_t& lines);

/// Whether the line is blank or a comment.
bool is_no_row(std::string_view line, bool is_csv);

/// The cells of a line. They last while it does, and until the next `split`.
class Row {
public:
    /// Without the empty ones at the end.
    std::vector<std::string_view> cells;

    bool is_arc = false;

    /// Whether anything followed the first cell, as in `a,`.
    bool has_separator = false;

    bool has_quotes = false;

    /// Whether a comment, or the attributes that networkx writes in braces, were dropped from its end.
    bool has_comment = false;
    bool has_braces = false;

    /// False if a quote is still open at the end. Throws Malformed if a cell goes on after its quote.
    bool split(std::string_view line, const Dialect& dialect);

    /// Empty beyond the last.
    std::string_view operator[](std::size_t column) const
    {
        return column < cells.size() ? cells[column] : "";
    }

private:
    bool take_quoted(std::string_view& rest);
    void take_bare(std::string_view& rest, const Dialect& dialect);
    bool take_link(std::string_view& rest, const Dialect& dialect);
    bool ends_here(std::string_view rest, const Dialect& dialect);

    /// Cells that had quotes doubled within them.
    std::vector<char> unquoted_;
};

} // namespace gss::formats
