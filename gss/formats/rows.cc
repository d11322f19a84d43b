#include "gss/formats/rows.hh"

#include "gss/formats/words.hh"

#include <algorithm>
#include <array>

namespace gss::formats {

namespace {

constexpr auto nowhere = std::string_view::npos;

/// With one letter for whatever stands in quotes, and without a comment, the braces of networkx, and blanks
/// beside a comma or semicolon.
std::string outline_of(std::string_view line)
{
    std::string outline;
    bool is_quoted = false;
    const auto parts_cells = [](char c) { return c == ',' || c == ';'; };
    for (const char c : trimmed(line)) {
        is_quoted = is_quoted != (c == '"');
        while (!is_quoted && parts_cells(c) && !outline.empty() && is_blank(outline.back()))
            outline.pop_back();
        if (!is_quoted && (!is_blank(c) || outline.empty() || !parts_cells(outline.back())))
            outline += c == '"' ? 'q' : c;
    }
    outline.resize(
        std::min({outline.size(), outline.find(" # "), outline.find("\t# "), outline.find(" {'")}));
    return outline;
}

/// Whether it can only be split at its blanks: it starts with two numbers, or has a word for a link.
bool is_split_by_blanks(std::string_view outline)
{
    Words words(outline);
    const std::string_view first = words.next();
    const std::string_view second = words.next();
    if (second == "->" || second == "--" || second == "|")
        return !words.at_end();
    return is_digits(first) && is_digits(second) && outline[first.size()] == ' ';
}

bool has_inside(std::string_view outline, char separator)
{
    return outline.substr(0, outline.find_last_not_of(",;") + 1).find(separator) != nowhere;
}

bool has_arc(std::string_view outline)
{
    return outline.find('>') < outline.find_first_of(",;\t");
}

/// Of two that as many rows have, the one that names are less likely to hold comes first.
constexpr std::string_view separators = "\t;,| ";

/// The one that this row alone suggests, or 0.
char separator_in(std::string_view line, std::string_view outline, bool is_csv)
{
    if (is_split_by_blanks(outline))
        return ' ';
    if (has_inside(outline, '\t'))
        return '\t';
    // A comma with a space after it is more likely within a name, such as `Doe, J;Roe, K`.
    if (has_inside(outline, ';') &&
        (outline.find(';') < outline.find(',') || line.find(", ") < line.find(';')))
        return ';';
    const bool has_space = outline.find(' ') != nowhere;
    if (has_inside(outline, ',') || (has_arc(outline) && (is_csv || !has_space)))
        return ',';
    if (outline.ends_with(',') || outline.ends_with(';'))
        return has_space && !is_csv ? ' ' : outline.back();
    if (is_csv && line.ends_with('\t'))
        return '\t';
    return has_space ? ' ' : has_inside(outline, '|') ? '|' : '\0';
}

/// Whether tabs alone part the cells: all rows after any title have them, or some name has a space beside
/// them.
bool tabs_are_steady(const std::vector<std::string>& outlines)
{
    bool has_begun = false;
    return std::ranges::all_of(outlines,
                               [&](const std::string& row) {
                                   has_begun = has_begun || has_inside(row, '\t');
                                   const auto spaces = std::ranges::count(row, ' ');
                                   return spaces == 0 ||
                                          (!is_split_by_blanks(row) &&
                                           (has_inside(row, '\t') || (!has_begun && spaces > 1)));
                               }) ||
           std::ranges::any_of(outlines, [](const std::string& row) {
               return has_inside(row, '\t') && row.find(' ') != nowhere && !is_split_by_blanks(row);
           });
}

void skip_blanks(std::string_view& rest, char separator)
{
    while (!rest.empty() && (rest[0] == ' ' || (rest[0] == '\t' && separator != '\t')))
        rest.remove_prefix(1);
}

/// Text from web pages is padded with no-break spaces too.
std::string_view without_padding(std::string_view cell)
{
    for (cell = trimmed(cell); cell.starts_with(no_break_space);)
        cell = trimmed(cell.substr(no_break_space.size()));
    while (cell.ends_with(no_break_space))
        cell = trimmed(cell.substr(0, cell.size() - no_break_space.size()));
    return cell;
}

/// Single quotes count only around a whole cell between blanks, because names have apostrophes.
bool opens_quote(std::string_view rest, char separator)
{
    if (!rest.starts_with('\''))
        return rest.starts_with('"');
    const std::size_t close = rest.find('\'', 1);
    return separator == ' ' && close != nowhere && (close + 1 == rest.size() || is_blank(rest[close + 1]));
}

} // namespace

Dialect dialect_of(const std::vector<std::string_view>& lines, bool is_csv)
{
    std::array<std::size_t, separators.size()> votes{};
    std::vector<std::string> outlines;
    std::size_t arcs = 0;
    std::size_t dashed_arcs = 0;
    for (const std::string_view line : lines) {
        const std::string& outline = outlines.emplace_back(outline_of(line));
        if (const std::size_t vote = separators.find(separator_in(line, outline, is_csv)); vote != nowhere)
            ++votes[vote];
        arcs += has_arc(outline) ? 1 : 0;
        dashed_arcs += has_arc(outline) && outline.find("->") != nowhere ? 1 : 0;
    }
    const auto* const most = std::ranges::max_element(votes);
    char separator = *most > 0 ? separators[static_cast<std::size_t>(most - votes.begin())]
                     : is_csv  ? ','
                               : ' ';
    if (separator == '\t' && !tabs_are_steady(outlines))
        separator = ' ';
    const auto is_terminated = [](const std::string& outline) { return outline.ends_with(';'); };
    return {.separator = separator,
            .is_csv = is_csv,
            .has_dashed_arrows = arcs > 0 && arcs == dashed_arcs,
            .has_terminator =
                separator != ';' && lines.size() > 1 && std::ranges::all_of(outlines, is_terminated)};
}

std::string_view take_row(std::string_view& rest, std::uint64_t& lines)
{
    const std::string_view first = take_line(rest);
    ++lines;
    const auto has_odd_quotes = [](std::string_view line) { return std::ranges::count(line, '"') % 2 == 1; };
    const std::size_t quote = first.find('"');
    const bool opens_cell = quote == 0 || (quote != nowhere && first.find_first_of(",;>\t|") < quote);
    if (!opens_cell || !has_odd_quotes(first) || is_no_row(first, true))
        return first;
    std::string_view after = rest;
    for (std::uint64_t more = 1; !after.empty(); ++more)
        if (const std::string_view line = take_line(after); has_odd_quotes(line)) {
            rest = after;
            lines += more;
            return {first.begin(), line.end()};
        }
    return first;
}

bool is_no_row(std::string_view line, bool is_csv)
{
    line = trimmed(line);
    if (line.find_first_not_of(",;\t \x1a") == nowhere || line.starts_with("```"))
        return true;
    if (line[0] != '#' && line[0] != '%' && !line.starts_with("//"))
        return false;
    const std::size_t after_mark = line.find_first_not_of("#%/");
    return !is_csv || after_mark == nowhere || is_blank(line[after_mark]) ||
           line.find_first_of(",;>\t") == nowhere;
}

bool Row::split(std::string_view line, const Dialect& dialect)
{
    cells.clear();
    unquoted_.clear();
    unquoted_.reserve(line.size());
    is_arc = has_separator = has_quotes = has_comment = has_braces = false;
    if (dialect.has_terminator)
        line = line.substr(0, line.find_last_not_of("; \t") + 1);
    for (std::string_view rest = line;;) {
        skip_blanks(rest, dialect.separator);
        if (!opens_quote(rest, dialect.separator))
            take_bare(rest, dialect);
        else if (!take_quoted(rest))
            return false;
        const std::size_t before = rest.size();
        skip_blanks(rest, dialect.separator);
        if (ends_here(rest, dialect))
            break;
        has_separator = true;
        if (cells.size() == 1 && take_link(rest, dialect))
            continue;
        if (rest[0] == dialect.separator)
            rest.remove_prefix(1);
        else if (dialect.separator != ' ' || rest.size() == before)
            throw Malformed{"expected the cell to end with its quote, but found '" + io::excerpt(rest) + "'"};
    }
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    return true;
}

/// Two quotes within the cell stand for one.
bool Row::take_quoted(std::string_view& rest)
{
    has_quotes = true;
    const char quote = rest[0];
    const std::size_t start = unquoted_.size();
    for (;; unquoted_.push_back(quote)) {
        const std::size_t close = rest.find(quote, 1);
        if (close == nowhere)
            return false;
        unquoted_.insert(unquoted_.end(), rest.begin() + 1, rest.begin() + close);
        rest.remove_prefix(close + 1);
        if (!rest.starts_with(quote))
            break;
    }
    cells.emplace_back(unquoted_.data() + start, unquoted_.size() - start);
    return true;
}

void Row::take_bare(std::string_view& rest, const Dialect& dialect)
{
    const bool may_be_tail = cells.empty() && dialect.is_csv;
    std::size_t length = 0;
    for (; length < rest.size() && rest[length] != dialect.separator; ++length) {
        const char c = rest[length];
        if (c > '>')
            continue;
        if (is_blank(c) && (dialect.separator == ' ' || rest.substr(length + 1).starts_with("# ")))
            break;
        if (may_be_tail && (c == '>' || (dialect.has_dashed_arrows && rest.substr(length).starts_with("->"))))
            break;
    }
    cells.push_back(without_padding(rest.substr(0, length)));
    rest.remove_prefix(length);
}

/// The `>` of an arc, or between blanks a word such as `--`.
bool Row::take_link(std::string_view& rest, const Dialect& dialect)
{
    std::string_view link;
    if (dialect.is_csv && (rest[0] == '>' || (dialect.has_dashed_arrows && rest.starts_with("->"))))
        link = rest.substr(0, rest.find('>') + 1);
    else if (dialect.separator == ' ' && !is_digit(rest[0])) {
        Words words(rest);
        const std::string_view word = words.next();
        if (!words.at_end() && (word == "->" || word == "--" || word == "-" || word == ">" || word == "|"))
            link = word;
    }
    is_arc = link.ends_with('>');
    rest.remove_prefix(link.size());
    return !link.empty();
}

bool Row::ends_here(std::string_view rest, const Dialect& dialect)
{
    if (rest.empty())
        return true;
    const bool is_past_edge = dialect.separator == ' ' && cells.size() >= 2;
    const std::string_view next = dialect.separator == '\t' && cells.size() >= 2 ? trimmed(rest) : rest;
    has_comment = next.starts_with("# ") || (is_past_edge && (rest[0] == '#' || rest[0] == '%'));
    has_braces =
        cells.size() >= 2 && !dialect.is_csv && next.starts_with('{') && trimmed(next).ends_with('}');
    return has_comment || has_braces;
}

} // namespace gss::formats
