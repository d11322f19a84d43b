#include "gss/formats/number_lines.hh"
#include "gss/formats/readers.hh"

#include <algorithm>
#include <bit>

namespace gss::formats {

namespace {

class DimacsReader {
public:
    DimacsReader(Input& input, Reading& reading) : input_(input), reading_(reading), parts_(reading.parts)
    {
        parts_.first_number = 1;
    }

    void read()
    {
        std::string_view line;
        input_.read_line(line);
        if (is_one_number(line))
            return read_binary(Words(line).number<std::uint32_t>("the length of a binary file's preamble"));
        do {
            read_line(line);
            read_plain_edges();
        } while (input_.read_line(line));
        need_header("the file ends");
        reading_.check_edge_count(input_, parts_.edges.size(), declared_edges_, header_line_);
    }

private:
    void read_line(std::string_view line)
    {
        Words words = Words::of_numbers(line);
        const std::string_view kind = words.next();
        if (kind == "e" || kind == "E")
            read_edge(words);
        else if (kind == "p" || kind == "P")
            read_header(words);
        else if (kind == "n" || kind == "N")
            read_weight(words);
        else if (is_ignored(kind))
            return;
        else if (header_line_ == 0 && is_prose(Words::of_numbers(line)) &&
                 titles_++ < NumberLines::most_titles)
            reading_.note(title_notice(line));
        else
            throw Malformed{"expected a DIMACS line, which starts with c, p, e or n, but found '" +
                            io::excerpt(kind) + "'"};
    }

    /// Nearly every line is `e U V` with single spaces. This takes a run of such lines in one pass over their
    /// bytes, and leaves all others, and all errors, to `read_line`.
    void read_plain_edges()
    {
        constexpr std::ptrdiff_t most_digits = 9;
        constexpr std::ptrdiff_t longest = 2 * most_digits + 5;
        const std::string_view ahead = input_.peek(0);
        const char* line = ahead.data();
        const std::size_t edges_before = parts_.edges.size();
        for (const char* const end = line + ahead.size();
             end - line >= longest && line[0] == 'e' && line[1] == ' ';) {
            const char* at = line + 2;
            const auto vertex = [&at] {
                Vertex number = 0;
                for (const char* const limit = at + most_digits; at != limit && *at >= '0' && *at <= '9';
                     ++at)
                    number = 10 * number + static_cast<Vertex>(*at - '0');
                return number - 1;
            };
            const Vertex from = vertex();
            if (*at++ != ' ')
                break;
            const Vertex to = vertex();
            at += *at == '\r' ? 1 : 0;
            if (*at != '\n' || std::max(from, to) >= parts_.vertices)
                break;
            reading_.add_edge(from, to);
            line = at + 1;
        }
        input_.skip_lines(static_cast<std::size_t>(line - ahead.data()), parts_.edges.size() - edges_before);
    }

    /// Blank lines, comments, and the format's notes on how a graph was generated.
    static bool is_ignored(std::string_view kind)
    {
        return kind.empty() || kind[0] == 'c' || kind == "C" || kind == "d" || kind == "v" || kind == "x";
    }

    void read_header(Words& words)
    {
        if (header_line_ != 0)
            throw Malformed{"a second 'p' line, after the one on line " + std::to_string(header_line_)};
        if (const std::string kind = io::lower_case(words.next());
            kind != "edge" && kind != "edges" && kind != "col" && kind != "clq")
            throw Malformed{"expected 'p edge VERTICES EDGES', but found 'p " + io::excerpt(kind) + "'"};
        reading_.declare_vertices(words.number<std::uint64_t>("the number of vertices"));
        declared_edges_ = words.number<std::uint64_t>("the number of edges");
        words.expect_end();
        header_line_ = input_.line_number();
        reading_.expect_edges(declared_edges_);
    }

    void read_edge(Words& words)
    {
        need_header("an edge comes");
        const Vertex from = read_vertex(words);
        const Vertex to = read_vertex(words);
        reading_.add_edge(from, to);
        if (!words.at_end()) {
            words.number<double>("an edge's weight");
            words.expect_end();
            reading_.note("the weights of edges are dropped");
        }
        else
            reading_.note_possible_cut(input_, to + 1, parts_.vertices);
    }

    void read_weight(Words& words)
    {
        need_header("a weight comes");
        const Vertex v = read_vertex(words);
        reading_.weigh_vertex(v, words.number<std::int64_t>("a vertex's whole weight"));
        words.expect_end();
    }

    Vertex read_vertex(Words& words) const
    {
        const auto number = words.number<std::uint64_t>("a vertex's number");
        if (number == 0)
            throw Malformed{"vertex 0 does not exist: DIMACS counts from 1"};
        if (number > parts_.vertices)
            throw Malformed{"vertex " + std::to_string(number) + " is above " + declaration()};
        return static_cast<Vertex>(number - 1);
    }

    void read_binary(std::uint64_t preamble_length)
    {
        const std::uint64_t preamble_end = input_.offset() + preamble_length;
        for (std::string_view line; input_.offset() < preamble_end;) {
            if (!input_.read_line(line))
                throw Malformed{"the file is cut short: it ends within the preamble of " +
                                std::to_string(preamble_length) + " bytes that line 1 declares"};
            read_line(line);
        }
        if (input_.offset() != preamble_end)
            throw Malformed{"the preamble of " + std::to_string(preamble_length) +
                            " bytes that line 1 declares ends within this line"};
        need_header("the binary part comes");

        // The rows hold the lower triangle with its diagonal, highest bit first.
        for (Vertex v = 0; v < parts_.vertices; ++v) {
            const std::size_t length = v / 8 + 1;
            const std::string_view row = input_.peek(length);
            if (row.size() < length)
                throw Malformed{"the file is cut short: the binary part after this line ends in row " +
                                std::to_string(v + 1) + " of " + declaration()};
            read_row(v, row.substr(0, length));
            input_.skip(length);
        }
        if (!input_.peek(1).empty())
            throw Malformed{"the binary part after this line has more rows than " + declaration()};
        if (parts_.edges.size() != declared_edges_ && 2 * parts_.edges.size() != declared_edges_)
            reading_.note("the file has " + std::to_string(parts_.edges.size()) + " edges, not " +
                          declared_by(declared_edges_, header_line_));
    }

    void read_row(Vertex v, std::string_view row)
    {
        for (std::size_t start = 0; start < row.size(); start += 8) {
            std::uint64_t bits = 0;
            for (std::size_t i = start; i < start + 8; ++i)
                bits = bits << 8 | (i < row.size() ? static_cast<std::uint8_t>(row[i]) : 0U);
            while (bits != 0) {
                const auto place = static_cast<unsigned>(std::countl_zero(bits));
                bits ^= std::uint64_t{1} << (63 - place);
                const auto u = static_cast<Vertex>(8 * start + place);
                if (u > v)
                    throw Malformed{"the binary part after this line is damaged: row " +
                                    std::to_string(v + 1) + " has a bit above the diagonal"};
                reading_.add_edge(v, u);
            }
        }
    }

    void need_header(const char* event) const
    {
        if (header_line_ == 0)
            throw Malformed{std::string(event) + " before any line 'p edge VERTICES EDGES'"};
    }

    [[nodiscard]] std::string declaration() const { return declared_by(parts_.vertices, header_line_); }

    Input& input_;
    Reading& reading_;
    GraphParts& parts_;
    std::uint64_t header_line_ = 0;
    std::uint64_t declared_edges_ = 0;
    unsigned titles_ = 0;
};

} // namespace

void read_dimacs(Input& input, Reading& reading)
{
    DimacsReader(input, reading).read();
}

} // namespace gss::formats
