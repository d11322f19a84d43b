#include "gss/formats/table_sample.hh"

#include "gss/formats/header_words.hh"
#include "gss/formats/number_lines.hh"

#include <algorithm>

namespace gss::formats {

namespace {

bool joins_numbers(const SampledRow& row)
{
    return is_numeric(row[0]) && (row[1].empty() || is_numeric(row[1]));
}

/// Whether either of its first two cells is a vertex of one of the other rows.
bool recurs(const SampledRow& row, Sample others)
{
    return std::ranges::any_of(others, [&](const SampledRow& other) {
        const auto is_in_other = [&](std::string_view name) {
            return !name.empty() && (name == other[0] || name == other[1]);
        };
        return other.text != row.text && (is_in_other(row[0]) || is_in_other(row[1]));
    });
}

bool is_adjacency_matrix(Sample rows)
{
    const bool is_headed = !rows.empty() && rows[0][0].empty();
    const std::size_t width = rows.empty() ? 0 : rows[0].cells.size();
    const auto is_bit = [](const std::string& cell) { return whole_number_in(cell).value_or(2) / 2 == 0; };
    return width >= (is_headed ? 4 : 3) && rows.size() == std::min(width, sampled_rows) &&
           std::ranges::all_of(rows.subspan(is_headed ? 1 : 0), [&](const SampledRow& row) {
               return row.cells.size() == width &&
                      std::all_of(row.cells.begin() + (is_headed ? 1 : 0), row.cells.end(), is_bit);
           });
}

/// Whether the row cannot be one of the table.
bool is_title(const SampledRow& row, Sample table, bool has_header, const Dialect& dialect)
{
    if (joins_numbers(row) || row.is_arc || recurs(row, table))
        return false;
    const auto has_space = [](const SampledRow& r) { return r[0].find(' ') != std::string_view::npos; };
    const bool is_numbered = std::ranges::all_of(table, joins_numbers);
    if (has_header)
        return true;
    if (!row.has_separator)
        return has_space(row) || row.text.find_first_of(",;") == std::string_view::npos;
    if (dialect.is_csv || dialect.separator != ' ')
        return row.cells.size() == 1 && has_space(row) && std::ranges::none_of(table, has_space);
    const std::size_t width = table[0].cells.size();
    if (is_numbered && is_numeric(row[1]))
        return true;
    const bool is_even =
        std::ranges::all_of(table, [&](const SampledRow& r) { return r.cells.size() == width; });
    return row.cells.size() != width &&
           (is_numbered || (is_even && table.size() > 1 && row.cells.size() > 2 && !is_numeric(row[2])));
}

} // namespace

bool is_numeric(std::string_view cell)
{
    std::string plain(cell);
    std::ranges::replace(plain, ',', '.');
    return !cell.empty() && !is_letter(cell[0]) && number_in<double>(plain);
}

std::size_t count_titles(Sample rows, const Dialect& dialect)
{
    std::size_t titles = 0;
    for (std::size_t count = 1; count <= NumberLines::most_titles && count < rows.size(); ++count) {
        if (headed_ends(rows[count - 1].cells) && starts_with_header(rows.subspan(count - 1), dialect))
            break;
        const Sample table = rows.subspan(count);
        const bool has_header = starts_with_header(table, dialect);
        if (std::ranges::all_of(rows.first(count), [&](const SampledRow& row) {
                return is_title(row, table, has_header, dialect);
            }))
            titles = count;
    }
    return titles;
}

bool starts_with_header(Sample rows, const Dialect& dialect)
{
    const SampledRow& row = rows[0];
    const Sample rest = rows.subspan(1);
    if (row.is_arc || row.cells.size() < 2 || recurs(row, rest))
        return false;
    if (headed_ends(row.cells))
        return true;
    if (rest.empty() || !std::ranges::all_of(rest, joins_numbers) || is_numeric(row[0]) || is_numeric(row[1]))
        return false;
    const std::string ends = folded(row[0]) + " " + folded(row[1]);
    const bool is_usual =
        ends == "u v" || ends == "i j" || ends == "v1 v2" || ends == "start end" || ends == " v1";
    const bool is_numbered =
        ends.ends_with('2') &&
        ends.starts_with(ends.substr(ends.find(' ') + 1, folded(row[1]).size() - 1) + "1 ");
    return is_usual || is_numbered || (row.cells.size() > 2 && heading_of(row[2]) == Heading::weight) ||
           (!dialect.is_csv && row.cells.size() == rest[0].cells.size());
}

void refuse_other_tables(Sample rows, std::string_view start, const std::string& format)
{
    const std::string remedy = ": if it lists edges, use --format " + format;
    if (is_adjacency_matrix(rows))
        throw Malformed{"the table looks like an adjacency matrix, which gss reads only as mtx or pajek" +
                            remedy,
                        rows[0].line};
    if (std::ranges::all_of(rows, [](const SampledRow& row) { return row[0].ends_with(':'); }))
        throw Malformed{"the table looks like an adjacency list, which gss reads only as lad or metis" +
                            remedy,
                        rows[0].line};
    const std::string_view cell = rows[0][0];
    const auto is_open = [&](char open, char close) {
        return trimmed(rows[0].text).starts_with(open) &&
               std::ranges::count(cell, open) > std::ranges::count(cell, close);
    };
    const bool opens_bracket = is_open('(', ')') || is_open('{', '}') || is_open('[', ']');
    if (opens_bracket || start.starts_with("{\"") || start.starts_with("[{") || start.starts_with("{\n") ||
        start.starts_with("[\n"))
        throw Malformed{
            "the rows are in brackets, as in JSON or a list of coordinates, which gss does not read" + remedy,
            rows[0].line};
}

} // namespace gss::formats
