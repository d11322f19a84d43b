#include "gss/formats/table_layout.hh"

#include "gss/formats/header_words.hh"
#include "gss/formats/number_lines.hh"
#include "gss/formats/table_sample.hh"

#include <algorithm>

namespace gss::formats {

namespace {

/// Spreadsheets may name their separator on a first line.
bool names_separator(std::string_view line)
{
    return line.size() == 5 && line.starts_with("sep=") && line.back() != '"';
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
            if (const std::size_t titles = count_titles(rows_, layout_.dialect); titles > 0) {
                reading_.note(title_notice(rows_[0].text) + ": to read it as data, use --title-lines 0");
                sample(rows_[titles - 1].line);
            }
        if (reading_.named == nullptr && !rows_.empty())
            refuse_other_tables(rows_, start_, source_.format);
        if (!rows_.empty() &&
            options_.header.value_or(!is_glasgows_ && starts_with_header(rows_, layout_.dialect)))
            take_header();
        choose_ends();
        choose_labels();
        return layout_;
    }

private:
    /// The first rows after that many lines.
    void sample(std::uint64_t title_lines)
    {
        layout_ = {.dialect = {}, .skipped_lines = source_.title_lines = title_lines};
        rows_.clear();
        std::vector<std::string_view> lines;
        std::optional<char> separator;
        std::string_view rest = start_;
        for (std::uint64_t number = 0; !rest.empty() && lines.size() < sampled_rows;) {
            const std::string_view line =
                number < title_lines ? (++number, take_line(rest)) : take_row(rest, number);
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

    void take_header()
    {
        source_.header = true;
        layout_.skipped_lines = rows_[0].line;
        layout_.header_line = rows_[0].text;
        // A row of counts heads no columns.
        if (!std::ranges::all_of(rows_[0].cells, is_digits))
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
    for (std::uint64_t number = 0; !start.empty() && lines.size() < sampled_rows;)
        if (const std::string_view line = take_row(start, number); names_separator(line))
            return true;
        else if (!is_no_row(line, false))
            lines.push_back(line);
    const char separator = dialect_of(lines, false).separator;
    return separator == ',' || separator == ';';
}

} // namespace gss::formats
