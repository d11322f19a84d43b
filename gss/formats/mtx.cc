#include "gss/formats/number_lines.hh"
#include "gss/formats/readers.hh"

namespace gss::formats {

namespace {

class MatrixReader {
public:
    MatrixReader(Input& input, Reading& reading) : input_(input), reading_(reading), lines_(input, reading) {}

    void read()
    {
        read_banner();
        GraphParts& parts = reading_.parts;
        parts.first_number = 1;
        parts.directed = symmetry_ == "general";
        const std::string& column = reading_.options.edge_label;
        keeps_values_ = column == "value" || column == "3";
        if (!keeps_values_ && !column.empty() && column != "none")
            throw Malformed{"--edge-label must be 'value' for a matrix, not '" + io::excerpt(column) + "'"};
        Words words = lines_.start();
        if (const auto columns = words.number<std::uint64_t>("the number of columns");
            columns != parts.vertices)
            throw Malformed{"the matrix has " + std::to_string(parts.vertices) + " rows and " +
                            std::to_string(columns) + " columns, but that of a graph is square"};
        if (is_array_)
            read_array(words);
        else
            read_entries(words);
        if (has_values_ && !keeps_values_ && column.empty())
            reading_.note(
                "the values of the entries are dropped: to keep them as labels, use --edge-label value");
        if (zeros_ > 0 && !keeps_values_)
            reading_.note("listed entries whose value is 0 are edges too: " + std::to_string(zeros_));
    }

private:
    void read_banner()
    {
        const std::string start = io::lower_case(input_.peek(4096).substr(0, 4096));
        const std::size_t at = start.find("%matrixmarket");
        if (at == std::string::npos)
            return reading_.note("the file lacks its MatrixMarket banner, and is read as symmetric");
        std::string_view rest = std::string_view(start).substr(at);
        Words words = Words::of_numbers(take_line(rest).substr(1));
        words.next();
        const std::string_view object = words.next();
        const std::string_view layout = words.next();
        is_pattern_ = words.next() == "pattern";
        symmetry_ = words.next();
        is_array_ = layout == "array";
        if (object != "matrix" || (!is_array_ && layout != "coordinate") ||
            (symmetry_ != "general" && symmetry_ != "symmetric" && symmetry_ != "skew-symmetric" &&
             symmetry_ != "hermitian"))
            throw Malformed{"expected a banner such as '%%MatrixMarket matrix coordinate pattern symmetric'",
                            1 + static_cast<std::uint64_t>(std::ranges::count(start.substr(0, at), '\n'))};
    }

    void read_entries(Words header)
    {
        const auto declared = header.number<std::uint64_t>("the number of entries");
        header.expect_end();
        reading_.expect_edges(declared);
        while (std::optional<Words> words = lines_.next()) {
            const Vertex row = lines_.vertex(*words);
            reading_.add_edge(row, lines_.vertex(*words));
            if (words->at_end() && is_pattern_)
                continue;
            has_values_ = true;
            keep_value(*words);
            zeros_ += is_zero(*words) ? 1 : 0;
        }
        reading_.check_edge_count(input_, reading_.parts.edges.size(), declared, lines_.header_line());
    }

    /// Column by column, and from the diagonal down unless the matrix is general.
    void read_array(Words header)
    {
        header.expect_end();
        const GraphParts& parts = reading_.parts;
        const Vertex below = symmetry_ == "skew-symmetric" ? 1 : 0;
        has_values_ = true;
        for (Vertex column = 0; column < parts.vertices; ++column)
            for (Vertex row = parts.directed ? 0 : column + below; row < parts.vertices; ++row) {
                const std::optional<Words> words = lines_.next();
                if (!words)
                    throw lines_.cut_after(column);
                if (!is_zero(*words)) {
                    reading_.add_edge(row, column);
                    keep_value(*words);
                }
            }
        lines_.expect_end();
    }

    /// A complex value has two parts.
    static bool is_zero(Words words)
    {
        const bool real_is_zero = words.number<double>("the entry's value") == 0;
        const bool imaginary_is_zero = words.at_end() || words.number<double>("the entry's value") == 0;
        words.expect_end();
        return real_is_zero && imaginary_is_zero;
    }

    void keep_value(Words words)
    {
        if (keeps_values_)
            reading_.label_edge(reading_.parts.edges.size() - 1, trimmed(words.rest()), input_.line_number());
    }

    Input& input_;
    Reading& reading_;
    NumberLines lines_;
    std::string symmetry_ = "symmetric";
    bool is_array_ = false;
    bool is_pattern_ = true;
    bool keeps_values_ = false;
    bool has_values_ = false;
    std::uint64_t zeros_ = 0;
};

} // namespace

void read_mtx(Input& input, Reading& reading)
{
    MatrixReader(input, reading).read();
}

} // namespace gss::formats
