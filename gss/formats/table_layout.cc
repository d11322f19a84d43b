#include "gss/formats/table_layout.hh"

#include "gss/formats/header_words.hh"
#include "gss/formats/number_lines.hh"

#include <algorithm>
#include <span>

namespace gss::formats {

namespace {

constexpr std::size_t sampled_rows = 100;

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

/// Spreadsheets may name their separator on a first line.
bool names_separator(std::string_view line)
{
    return line.size() == 5 && line.starts_with("sep=") && line.back() != '"';
}

bool is_numeric(std::string_view cell)
{
    std::string plain(cell);
    std::ranges::replace(plain, ',', '.');
    return !cell.empty() && !is_letter(cell[0]) && number_in<double>(plain);
}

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

TableLayout::Column column_headed(const std::vector<std::string>& names, Heading heading,
                                  std::size_t first = 0)
{
    for (std::size_t column = first; column < names.size(); ++column)
        if (heading_of(names[column]) == heading)
            return column;
    return std::nullopt;
}

std::optional<std::pair<std::size_t, std::size_t>> headed_ends(const std::vector<std::string>& names)
{
    auto from = column_headed(names, Heading::tail);
    auto to = column_headed(names, Heading::head);
    if (!from || !to) {
        from = column_headed(names, Heading::either_end);
        to = column_headed(names, Heading::either_end, from.value_or(0) + 1);
    }
    return from && to ? std::optional(std::pair{*from, *to}) : std::nullopt;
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

class TableJudge {
public:
    TableJudge(std::string_view start, Reading& reading)
        : start_(start), reading_(reading), options_(reading.options), source_(reading.parts.source),
          is_csv_(source_.format == "csv"), is_glasgows_(is_csv_ && reading.named != nullptr)
    {
    }

    TableLayout judge()
    {
        sample(options_.title_lines.value_or(0));
        if (!options_.title_lines && options_.header.value_or(!is_glasgows_))
            if (const std::size_t titles = count_titles(); titles > 0) {
                reading_.note(title_notice(rows_[0].text) + ": to read it as data, use --title-lines 0");
                sample(rows_[titles - 1].line);
            }
        if (reading_.named == nullptr && !rows_.empty())
            refuse_other_tables();
        if (!rows_.empty() && options_.header.value_or(!is_glasgows_ && is_header(rows_)))
            take_header();
        choose_ends();
        choose_labels();
        return layout_;
    }

private:
    void refuse_other_tables() const
    {
        const std::string remedy = ": if it lists edges, use --format " + source_.format;
        if (is_adjacency_matrix(rows_))
            throw Malformed{"the table looks like an adjacency matrix, which gss reads only as mtx or pajek" +
                                remedy,
                            rows_[0].line};
        const std::string_view cell = rows_[0][0];
        const bool opens_bracket =
            trimmed(rows_[0].text).find_first_of("({[") == 0 &&
            std::ranges::count(cell, cell[0]) > std::ranges::count(cell, cell[0] == '('   ? ')'
                                                                         : cell[0] == '{' ? '}'
                                                                                          : ']');
        if (opens_bracket || start_.starts_with("{\"") || start_.starts_with("[{") ||
            start_.starts_with("{\n") || start_.starts_with("[\n"))
            throw Malformed{
                "the rows are in brackets, as in JSON or a list of coordinates, which gss does not read" +
                    remedy,
                rows_[0].line};
    }

    /// The first rows after that many lines.
    void sample(std::uint64_t title_lines)
    {
        layout_ = {.dialect = {}, .skipped_lines = source_.title_lines = title_lines};
        rows_.clear();
        std::vector<std::string_view> lines;
        std::optional<char> separator;
        std::string_view rest = start_;
        for (std::uint64_t number = 1; !rest.empty() && lines.size() < sampled_rows; ++number) {
            const std::string_view line = take_line(rest);
            if (lines.empty() && names_separator(line)) {
                separator = line.back();
                layout_.skipped_lines = std::max(number, title_lines);
            }
            else if (number > title_lines && !is_no_row(line, is_csv_)) {
                lines.push_back(line);
                rows_.push_back({number, line});
            }
            else if (lines.empty())
                read_comment(line);
        }
        layout_.dialect = dialect_of(lines, is_csv_);
        layout_.dialect.separator = separator.value_or(layout_.dialect.separator);
        for (SampledRow& row : rows_)
            split(row);
    }

    /// One that cannot be split is left whole: it is a title, or the reader will refuse it.
    void split(SampledRow& sampled) const
    {
        sampled.cells = {std::string(sampled.text)};
        try {
            if (Row row; row.split(sampled.text, layout_.dialect))
                sampled = {sampled.line,
                           sampled.text,
                           {row.cells.begin(), row.cells.end()},
                           row.is_arc,
                           row.has_separator};
        }
        catch (const Malformed&) {
            sampled.has_separator = false;
        }
    }

    void read_comment(std::string_view line)
    {
        const std::string text = io::lower_case(line);
        Words words(std::string_view(text).substr(std::min(text.find_first_not_of("#% \t"), text.size())));
        const std::string_view first = words.next();
        const bool is_konects = line.starts_with('%');
        if (is_konect_ && is_konects && !layout_.commented_edges)
            layout_.commented_edges = number_in<std::uint64_t>(first);
        if (is_konects && (first == "sym" || first == "asym" || first == "bip"))
            is_konect_ = true;
        layout_.is_bipartite = layout_.is_bipartite || (is_konects && first == "bip");
        if ((is_konects && first == "asym") || (first == "directed" && words.at_end()))
            layout_.directed = is_csv_ || reading_.named == nullptr;
        else if (first == "directed" && reading_.named == nullptr)
            reading_.note(
                "read as undirected, though a comment says 'directed': to keep the arcs, use --format "
                "directededgelist");
        if (first == "nodes:" && is_digits(words.next()) && words.next() == "edges:")
            layout_.commented_edges = number_in<std::uint64_t>(words.next());
    }

    /// Of the first of these rows.
    [[nodiscard]] bool is_header(Sample rows) const
    {
        const SampledRow& row = rows[0];
        const Sample rest = rows.subspan(1);
        if (row.is_arc || row.cells.size() < 2 || recurs(row, rest))
            return false;
        if (headed_ends(row.cells))
            return true;
        if (rest.empty() || !std::ranges::all_of(rest, joins_numbers) || is_numeric(row[0]) ||
            is_numeric(row[1]))
            return false;
        const std::string ends = folded(row[0]) + " " + folded(row[1]);
        const bool is_usual =
            ends == "u v" || ends == "i j" || ends == "v1 v2" || ends == "start end" || ends == " v1";
        return is_usual || (row.cells.size() > 2 && heading_of(row[2]) == Heading::weight) ||
               (!is_csv_ && row.cells.size() == rest[0].cells.size());
    }

    /// Whether the first of these rows cannot be one of the table that the others make.
    [[nodiscard]] bool is_title(const SampledRow& row, Sample table, bool has_header) const
    {
        if (joins_numbers(row) || row.is_arc || recurs(row, table))
            return false;
        const auto has_space = [](const SampledRow& r) { return r[0].find(' ') != std::string_view::npos; };
        const bool is_numbered = std::ranges::all_of(table, joins_numbers);
        if (has_header)
            return true;
        if (!row.has_separator)
            return has_space(row) || row.text.find_first_of(",;") == std::string_view::npos;
        if (is_csv_ || layout_.dialect.separator != ' ')
            return row.cells.size() == 1 && has_space(row) && std::ranges::none_of(table, has_space);
        const std::size_t width = table[0].cells.size();
        const bool is_even =
            std::ranges::all_of(table, [&](const SampledRow& r) { return r.cells.size() == width; });
        return row.cells.size() != width &&
               (is_numbered || (is_even && table.size() > 1 && row.cells.size() > 2 && !is_numeric(row[2])));
    }

    /// The most leading rows that all are.
    [[nodiscard]] std::size_t count_titles() const
    {
        const Sample rows = rows_;
        std::size_t titles = 0;
        for (std::size_t count = 1; count <= NumberLines::most_titles && count < rows.size(); ++count) {
            if (headed_ends(rows[count - 1].cells) && is_header(rows.subspan(count - 1)))
                break;
            const Sample table = rows.subspan(count);
            const bool has_header = is_header(table);
            if (std::ranges::all_of(rows.first(count),
                                    [&](const SampledRow& row) { return is_title(row, table, has_header); }))
                titles = count;
        }
        return titles;
    }

    void take_header()
    {
        source_.header = true;
        layout_.skipped_lines = rows_[0].line;
        layout_.header_line = rows_[0].text;
        layout_.names = rows_[0].cells;
        if (!options_.header)
            reading_.note("'" + io::excerpt(rows_[0].text) +
                          "' is taken for a header: to read it as an edge, use --header no");
        rows_.erase(rows_.begin());
        // R leaves out the cell over its column of row numbers.
        const auto is_wider = [&](const SampledRow& row) {
            return row.cells.size() == layout_.names.size() + 1;
        };
        if (layout_.header_line.starts_with('"') && !rows_.empty() && std::ranges::all_of(rows_, is_wider))
            layout_.names.insert(layout_.names.begin(), "");
    }

    template <class Test>
    [[nodiscard]] bool all_in(std::size_t column, const Test& test) const
    {
        return std::ranges::all_of(
            rows_, [&](const SampledRow& row) { return row[column].empty() || test(row[column]); });
    }

    [[nodiscard]] bool is_empty(std::size_t column) const
    {
        return all_in(column, [](std::string_view) { return false; });
    }

    void choose_ends()
    {
        const std::vector<std::string>& names = layout_.names;
        if (const auto ends = headed_ends(names)) {
            std::tie(layout_.from, layout_.to) = *ends;
        }
        else {
            // A column without a heading numbers the rows.
            while (names.empty() ? layout_.from < 10 && !rows_.empty() && is_empty(layout_.from)
                                 : names[layout_.from].empty())
                ++layout_.from;
            layout_.to = layout_.from + 1;
        }
        for (std::size_t column = 0; column < names.size(); ++column)
            if (!is_end(column) && !is_empty(column) && all_in(column, [](std::string_view cell) {
                    return folded(cell) == "directed" || folded(cell) == "undirected";
                }))
                layout_.direction = column;
    }

    [[nodiscard]] bool is_end(std::size_t column) const
    {
        return column == layout_.from || column == layout_.to;
    }

    [[nodiscard]] TableLayout::Column asked_column(const std::string& asked, const char* option) const
    {
        if (asked.empty() || asked == "none")
            return std::nullopt;
        const std::vector<std::string>& names = layout_.names;
        std::size_t width = names.size();
        for (const SampledRow& row : rows_)
            width = std::max(width, row.cells.size());
        const auto named = std::ranges::find(names, io::lower_case(asked), io::lower_case);
        const std::size_t column = is_digits(asked)       ? number_in<std::size_t>(asked).value_or(0) - 1
                                   : named != names.end() ? static_cast<std::size_t>(named - names.begin())
                                                          : std::string::npos;
        if (column >= std::max(width, layout_.to + 2) || is_end(column))
            throw Malformed{std::string(option) + " '" + io::excerpt(asked) +
                                "' names no column of the table, apart from the ends of its edges",
                            rows_.empty() ? 1 : rows_[0].line};
        return column;
    }

    /// Where labels would be if the options said nothing.
    [[nodiscard]] TableLayout::Column usual_label() const
    {
        const std::vector<std::string>& names = layout_.names;
        for (auto column = column_headed(names, Heading::label); column;
             column = column_headed(names, Heading::label, *column + 1))
            if (column != layout_.direction && !is_end(*column))
                return column;
        const std::size_t third = std::max(layout_.from, layout_.to) + 1;
        return names.empty() && (is_glasgows_ || is_empty(third + 1)) ? std::optional(third) : std::nullopt;
    }

    /// Whole numbers in Glasgow's CSV are labels, and other numbers are weights.
    [[nodiscard]] bool holds_weights(std::size_t column) const
    {
        if (!layout_.names.empty() || (is_csv_ && (is_glasgows_ || all_in(column, is_digits))))
            return false;
        return all_in(column, is_numeric);
    }

    void choose_labels()
    {
        layout_.weight = asked_column(options_.weight, "--weight");
        if (options_.weight.empty())
            layout_.weight = column_headed(layout_.names, Heading::weight);
        TableLayout::Column usual = usual_label();
        if (usual == layout_.weight)
            usual.reset();
        layout_.vertex_label = asked_column(options_.vertex_label, "--vertex-label");
        if (options_.vertex_label.empty())
            layout_.vertex_label =
                layout_.names.empty() && layout_.weight != layout_.to + 1 ? layout_.to + 1 : usual;
        layout_.edge_label = asked_column(options_.edge_label, "--edge-label");
        if (!options_.edge_label.empty())
            return;
        layout_.is_assumed = options_.weight.empty();
        if (usual && !holds_weights(*usual))
            layout_.edge_label = usual;
    }

    std::string_view start_;
    Reading& reading_;
    const ReadOptions& options_;
    Source& source_;
    bool is_csv_;

    /// Whether the format was named as `csv`, which leaves nothing to guess.
    bool is_glasgows_;

    bool is_konect_ = false;
    std::vector<SampledRow> rows_;
    TableLayout layout_;
};

} // namespace

std::string TableLayout::name_of(std::size_t column) const
{
    const bool is_named = column < names.size() && !names[column].empty();
    return "column " + std::to_string(column + 1) + (is_named ? " (" + io::excerpt(names[column]) + ")" : "");
}

TableLayout lay_out_table(Input& input, Reading& reading)
{
    return TableJudge(input.start().text, reading).judge();
}

bool starts_as_csv(std::string_view start)
{
    std::vector<std::string_view> lines;
    while (!start.empty() && lines.size() < sampled_rows)
        if (const std::string_view line = take_line(start); names_separator(line))
            return true;
        else if (!is_no_row(line, false))
            lines.push_back(line);
    const char separator = dialect_of(lines, false).separator;
    return separator == ',' || separator == ';';
}

} // namespace gss::formats
