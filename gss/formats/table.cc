#include "gss/formats/header_words.hh"
#include "gss/formats/readers.hh"
#include "gss/formats/table_layout.hh"
#include "gss/formats/table_names.hh"
#include "gss/formats/vertex_table.hh"
#include "gss/formats/words.hh"

#include <bit>
#include <cstring>

namespace gss::formats {

namespace {

/// Takes a number of up to nine digits, and no leading zero, from a place that has 10 bytes after it.
bool take_plain_number(const char*& at, Vertex& number)
{
    static_assert(std::endian::native == std::endian::little);
    constexpr std::uint64_t ones = 0x0101010101010101;
    std::uint64_t word = 0;
    std::memcpy(&word, at, sizeof word);
    word ^= '0' * ones;
    const int digits = std::countr_zero(((word + (0x80 - 10) * ones) | word) & 0x80 * ones) / 8;
    if (digits == 0 || (*at == '0' && digits > 1))
        return false;
    // Joins digits into pairs, those into fours, and those into one number.
    word <<= 8 * (8 - digits);
    word = (word * 10 + (word >> 8)) & 0x00ff00ff00ff00ff;
    word = (word * 100 + (word >> 16)) & 0x0000ffff0000ffff;
    number = static_cast<Vertex>(word * 10000 + (word >> 32));
    at += digits;
    if (digits == 8 && is_digit(*at))
        number = 10 * number + static_cast<Vertex>(*at++ - '0');
    return true;
}

class TableReader {
public:
    TableReader(Input& input, Reading& reading)
        : input_(input), reading_(reading), parts_(reading.parts), layout_(lay_out_table(input, reading)),
          vertices_(reading), is_csv_(layout_.dialect.is_csv),
          all_are_arcs_(layout_.directed || (reading.named != nullptr && reading.named->directed))
    {
    }

    void read()
    {
        for (std::string_view line; input_.read_line(line);) {
            if (input_.line_number() <= layout_.skipped_lines)
                continue;
            if (!layout_.names.empty() && line == layout_.header_line)
                reading_.note("the header is repeated, and dropped again");
            else if (is_no_row(line, is_csv_))
                pass_comment(line);
            else {
                split(line);
                add_row();
                read_plain_rows();
            }
        }
        if (rows_ == 0 && !parts_.source.header && !layout_.commented_edges)
            throw Malformed{parts_.source.title_lines == 0 ? "the file is empty"
                                                           : "the file has no rows after its title"};
        finish();
    }

private:
    /// A quoted cell may go on over several lines.
    void split(std::string_view line)
    {
        row_line_ = input_.line_number();
        if (is_csv_ && (line[0] == '#' || line[0] == '%'))
            reading_.note(
                "rows that start with '#' or '%' are read as data: a comment has a space after its mark");
        for (bool is_joined = false; !row_.split(line, layout_.dialect); is_joined = true) {
            if (!is_joined)
                joined_ = line;
            do {
                if (layout_.dialect.separator == ' ' || !input_.read_line(line))
                    throw Malformed{"a quote is not closed", row_line_};
                check_length(joined_.append("\n").append(line).size(), "the row", row_line_);
            } while (std::ranges::count(line, '"') % 2 == 0);
            line = joined_;
        }
        if (row_.has_comment && layout_.dialect.separator != ' ')
            reading_.note("text after ' # ' is taken for a comment: to keep it, quote its cell");
        if (row_.has_braces)
            reading_.note("the attributes in braces are dropped");
    }

    void pass_comment(std::string_view line)
    {
        Words words(line);
        const std::string_view first = words.next();
        const bool has_name = first.size() > 1 && first[0] == '#' && first[1] != '#' && !is_digit(first[1]);
        if (!is_csv_ && has_name && !words.next().empty() && words.at_end() &&
            (rows_ > 0 || line.find('#', 1) != std::string_view::npos))
            reading_.note("lines such as '" +
                          io::excerpt(first_comment_.empty() ? first_comment_ = line : first_comment_) +
                          "' are taken for comments: to make them edges, quote the names");
    }

    /// Nearly every row of a large table is two numbers and perhaps a weight. This takes a run of such rows
    /// in one pass over their bytes, and leaves all others, and all errors, to `add_row`.
    void read_plain_rows()
    {
        if (is_named_ || layout_.from != 0 || layout_.to != 1 || layout_.direction ||
            (layout_.edge_label && width_ > 2))
            return;
        const std::string_view ahead = input_.peek(0);
        constexpr std::size_t margin = 24;
        if (ahead.size() < margin)
            return;
        const char* const end = ahead.data() + ahead.size() - margin;
        const char* line = ahead.data();
        const char separator = layout_.dialect.separator;
        const char other = separator == ' ' ? '\t' : separator;
        const std::size_t edges_before = parts_.edges.size();
        for (Edge edge{}; line < end;) {
            const char* at = line;
            if (!take_plain_number(at, edge.from) || (*at != separator && *at != other) ||
                !take_plain_number(++at, edge.to))
                break;
            std::size_t cells = 2;
            for (; at < end && (*at == separator || *at == other) && is_in_number(at[1]); ++cells)
                for (++at; at < end && is_in_number(*at);)
                    ++at;
            at += *at == ' ' ? 1 : 0;
            at += *at == '\r' ? 1 : 0;
            if (*at != '\n' || cells != width_)
                break;
            reading_.add_edge(edge.from, edge.to);
            line = at + 1;
        }
        rows_ += parts_.edges.size() - edges_before;
        input_.skip_lines(static_cast<std::size_t>(line - ahead.data()), parts_.edges.size() - edges_before);
    }

    static bool is_in_number(char c) { return is_digit(c) || c == '.' || c == '-' || c == 'e' || c == '+'; }

    void add_row()
    {
        if (!is_csv_ && layout_.names.empty())
            close_up_cells();
        if (row_.cells.empty())
            return;
        ++rows_;
        const std::string_view from = row_[layout_.from];
        const std::string_view to = row_[layout_.to];
        if (from.empty() || (to.empty() && (row_.is_arc || (is_csv_ && !row_.has_separator))))
            throw Malformed{is_csv_ ? "expected an edge 'a,b', an arc 'a>b' or a vertex 'a,'"
                                    : "expected the two ends of an edge"};
        if (to.empty())
            add_vertex(from);
        else
            add_edge(from, to);
    }

    void add_edge(std::string_view from, std::string_view to)
    {
        check_width();
        const bool is_arc =
            row_.is_arc || (layout_.direction && folded(row_[*layout_.direction]) == "directed");
        const std::optional<Vertex> u = is_named_ ? std::nullopt : plain_number(from);
        const std::optional<Vertex> v = is_named_ ? std::nullopt : plain_number(to);
        if (u && v && !layout_.is_bipartite)
            reading_.add_edge(*u, *v, is_arc && !all_are_arcs_);
        else {
            const Vertex tail = vertex_named(from, "L");
            reading_.add_edge(tail, vertex_named(to, "R"), is_arc && !all_are_arcs_);
        }
        if (layout_.edge_label)
            reading_.label_edge(parts_.edges.size() - 1, row_[*layout_.edge_label], row_line_);
        for (std::size_t column = 0; !dropped_ && column < row_.cells.size(); ++column)
            if (!row_[column].empty() && column != layout_.from && column != layout_.to &&
                column != layout_.edge_label && column != layout_.direction)
                dropped_ = column;
        if (input_.lacks_line_end())
            last_name_ = row_.cells.size() == layout_.to + 1 ? to : "";
    }

    /// Tabs may line up the columns of an edge list.
    void close_up_cells()
    {
        std::vector<std::string_view>& cells = row_.cells;
        if (cells.size() <= layout_.to + 1 || (!row_[layout_.from].empty() && !row_[layout_.to].empty()))
            return;
        if (!row_[layout_.from].empty())
            reading_.note("empty cells are passed over: if such rows label vertices, use --format csv");
        cells.erase(std::remove(cells.begin() + static_cast<std::ptrdiff_t>(layout_.from), cells.end(), ""),
                    cells.end());
    }

    /// Rows of uneven length are the sign of a name that lacks its quotes, or of an adjacency list.
    void check_width()
    {
        const std::size_t cells = row_.cells.size();
        const std::size_t third = std::max(layout_.from, layout_.to) + 1;
        const bool by_blanks = layout_.dialect.separator == ' ';
        const bool third_is_plain =
            cells == third + 1 && (!by_blanks || row_.has_quotes || !reading_.options.edge_label.empty() ||
                                   number_in<double>(row_[third]));
        if (width_ == 0) {
            width_ = layout_.names.empty() ? cells : layout_.names.size();
            width_line_ = layout_.names.empty() ? row_line_ : layout_.skipped_lines;
            first_third_ = row_[2];
            may_be_shorter_ = !by_blanks || third_is_plain;
        }
        if (cells < width_ && input_.lacks_line_end() && !is_csv_ && is_even_)
            throw Malformed{"the file is cut short: its last row lacks a cell and a line end"};
        is_even_ = is_even_ && cells == width_;
        if (cells > width_ ? !third_is_plain || !layout_.names.empty() : cells < width_ && !may_be_shorter_)
            throw Malformed{"the row has " + std::to_string(cells) + " cells, but line " +
                            std::to_string(width_line_) + " has " + std::to_string(width_) +
                            ": each row must be one edge, and a name with a " +
                            (by_blanks ? "space" : "separator") + " needs quotes"};
    }

    void add_vertex(std::string_view name)
    {
        if (!is_csv_ && input_.lacks_line_end())
            throw Malformed{"the file is cut short: its last row has one cell and no line end"};
        const bool is_several = name.find_first_of(",; ") != std::string_view::npos ||
                                name.find(no_break_space) != std::string_view::npos;
        if (!is_csv_ && !row_.has_separator && !row_.has_quotes && is_several)
            throw Malformed{"expected the two ends of an edge, parted as in the other rows, but found '" +
                            io::excerpt(name) + "'"};
        if (!is_csv_)
            reading_.note("rows of one cell are read as vertices");
        if (input_.lacks_line_end() && row_.cells.size() == 1 && rows_ == parts_.edges.size() + 1 &&
            rows_ > 1)
            reading_.note(
                "the last line has no line end: if the file was cut there, its last edge is missing");
        const Vertex v = vertex_named(name, "L");
        if (const std::string_view label = layout_.vertex_label ? row_[*layout_.vertex_label] : "";
            !label.empty()) {
            if (v < parts_.vertex_labels.size() && !parts_.vertex_labels[v].empty() &&
                parts_.vertex_labels[v] != label)
                throw Malformed{"vertex '" + io::excerpt(name) + "' already has the label '" +
                                io::excerpt(parts_.vertex_labels[v]) + "'"};
            reading_.label_vertex(v, label);
        }
        if (const std::string_view weight = layout_.weight ? row_[*layout_.weight] : ""; !weight.empty()) {
            const std::optional<std::int64_t> whole = whole_number_in(weight);
            if (!whole)
                throw Malformed{"expected a vertex's whole weight, but found '" + io::excerpt(weight) +
                                "': to drop it, use --weight none"};
            reading_.weigh_vertex(v, *whole);
        }
    }

    /// The two sides of a bipartite graph both count from 1, so their names get a letter.
    Vertex vertex_named(std::string_view name, const char* side)
    {
        name_numbers();
        return layout_.is_bipartite ? vertices_[side + std::string(name)] : vertices_[name];
    }

    /// Until the first name, edges hold the file's numbers.
    void name_numbers()
    {
        if (std::exchange(is_named_, true))
            return;
        for (Edge& edge : parts_.edges) {
            edge = {vertices_[std::to_string(edge.from)], vertices_[std::to_string(edge.to)]};
            input_.spend(100);
        }
    }

    void finish()
    {
        if (layout_.directed && !is_csv_)
            parts_.source.format = "directededgelist";
        parts_.directed = all_are_arcs_;
        if (layout_.is_bipartite)
            reading_.note("the graph is bipartite: its sides are told apart as L1, L2, ... and R1, R2, ...");
        check_commented_count();
        note_columns();
        // The Glasgow solver orders the vertices of a CSV file as they turn up, which its options can see.
        const VertexOrder order = is_csv_ ? VertexOrder::as_met : VertexOrder::by_number;
        if (!is_named_ && !is_csv_ && !reading_.options.header && layout_.names.empty())
            drop_row_of_counts(reading_, first_third_);
        if (is_named_ || !close_gaps(parts_, order, input_)) {
            name_numbers();
            review_names(reading_, layout_.names.empty() && !reading_.options.header &&
                                       (!is_csv_ || reading_.named == nullptr));
            number_names(parts_, order);
        }
        if (const auto last = plain_number(last_name_); last && parts_.names.empty())
            reading_.note_possible_cut(input_, *last,
                                       parts_.numbers.empty()
                                           ? std::uint64_t{parts_.first_number} + parts_.vertices - 1
                                           : std::ranges::max(parts_.numbers));
    }

    /// People filter such files and leave the comment, so alone it does not show a cut.
    void check_commented_count()
    {
        const std::uint64_t declared = layout_.commented_edges.value_or(rows_);
        const std::string counts =
            std::to_string(rows_) + " edges, but a comment says " + std::to_string(declared);
        if (rows_ < declared && input_.lacks_line_end() && !reading_.options.ignore_edge_count)
            throw Malformed{"the file is cut short: it ends after " + counts +
                            ". If the file is whole, use --ignore-edge-count"};
        if (rows_ != declared)
            reading_.note("the file has " + counts + (rows_ < declared ? ": it may have been cut" : ""));
    }

    void note_columns()
    {
        const bool has_labels = !parts_.edge_labels.empty();
        if (has_labels || dropped_)
            parts_.source.edge_label = has_labels ? std::to_string(*layout_.edge_label + 1) : "none";
        if (!layout_.is_assumed)
            return;
        if (has_labels && (!is_csv_ || reading_.named == nullptr))
            reading_.assumed_labels = layout_.name_of(*layout_.edge_label);
        if (!dropped_)
            return;
        const bool are_weights = layout_.names.empty() ? width_ <= 3 : dropped_ == layout_.weight;
        reading_.note(layout_.name_of(*dropped_) +
                      (are_weights ? " is taken for weights, and dropped" : " is dropped") +
                      (width_ > 3 ? ", like any after it" : "") +
                      ": to keep it as the edges' labels, use --edge-label " + std::to_string(*dropped_ + 1));
    }

    Input& input_;
    Reading& reading_;
    GraphParts& parts_;
    TableLayout layout_;
    VertexTable vertices_;
    bool is_csv_;
    bool all_are_arcs_;
    bool is_named_ = false;

    Row row_;
    std::string joined_;
    std::uint64_t row_line_ = 0;
    std::uint64_t rows_ = 0;

    /// The cells of the header or the first edge, its line, and whether all edges so far have as many.
    std::size_t width_ = 0;
    std::uint64_t width_line_ = 0;
    bool is_even_ = true;
    bool may_be_shorter_ = false;

    /// The third cell of the first edge.
    std::string first_third_;

    /// The first column that held something of an edge, and is not kept.
    TableLayout::Column dropped_;

    std::string first_comment_;

    /// The vertex with which the file ends, if no line end follows it.
    std::string last_name_;
};

} // namespace

void read_table(Input& input, Reading& reading)
{
    TableReader(input, reading).read();
}

} // namespace gss::formats
