#include "gss/formats/attributes.hh"
#include "gss/formats/number_lines.hh"
#include "gss/formats/readers.hh"
#include "gss/formats/vertex_table.hh"

namespace gss::formats {

namespace {

/// Takes a word, or a string in quotes, off the front of `rest`.
std::string take_pajek_word(std::string_view& rest)
{
    rest = trimmed(rest);
    const bool is_quoted = rest.starts_with('"');
    std::size_t end = is_quoted ? rest.find('"', 1) : std::min(rest.find_first_of(" \t"), rest.size());
    // Some programs leave the quotes within a name as they are.
    while (is_quoted && end < rest.size() - 1 && !is_blank(rest[end + 1]))
        end = rest.find('"', end + 1);
    if (end == std::string_view::npos)
        throw Malformed{"a quote is not closed"};
    const std::string_view word = is_quoted ? rest.substr(1, end - 1) : rest.substr(0, end);
    rest = trimmed(rest.substr(is_quoted ? end + 1 : end));
    return without_references(word);
}

class PajekReader {
public:
    PajekReader(Input& input, Reading& reading)
        : input_(input), reading_(reading), parts_(reading.parts), attributes_(reading)
    {
        parts_.first_number = 1;
    }

    void read()
    {
        for (std::string_view line; input_.read_line(line);) {
            line = trimmed(line);
            if (line.starts_with('*'))
                open_section(line.substr(1));
            else if (!Words::of_numbers(line).at_end())
                read_line(line);
        }
        close_section();
        reading_.check_records(records_);
        if (!has_links_ && described_ < parts_.vertices && described_ > 0)
            throw Malformed{"the file is cut short: it ends after " + std::to_string(described_) +
                            " vertices, of " + declaration()};
        if (!has_links_)
            reading_.note("there is no *Edges or *Arcs line: if the file was cut, its edges are missing");
        attributes_.finish();
        if (!captions_.empty() && reading_.options.vertex_label != "label")
            name_vertices();
    }

private:
    enum class Section { title, other, vertices, pairs, lists, matrix };

    void open_section(std::string_view rest)
    {
        close_section();
        const std::string name = io::lower_case(take_pajek_word(rest));
        const bool is_about_vertices = std::exchange(is_about_vertices_, false);
        section_ = Section::other;
        if (name == "vertices") {
            if (!is_about_vertices && ++records_ == reading_.record())
                open_vertices(Words::of_numbers(rest));
        }
        else if (name == "arcs" || name == "edges" || name == "arcslist" || name == "edgeslist" ||
                 name == "matrix")
            open_links(name, rest);
        else if (name == "partition" || name == "vector" || name == "permutation" || name == "cluster" ||
                 name == "hierarchy") {
            is_about_vertices_ = true;
            reading_.note("the partitions and vectors of the project are dropped");
        }
        else if (name != "network" && name != "description")
            throw Malformed{"'*" + io::excerpt(name) + "' is no section of a Pajek network"};
    }

    void open_vertices(Words words)
    {
        reading_.declare_vertices(words.number<std::uint64_t>("the number of vertices"));
        first_mode_ = words.at_end() ? 0 : words.number<Vertex>("the number of vertices of the first mode");
        if (first_mode_ > parts_.vertices)
            throw Malformed{"the first mode has more vertices than the network"};
        header_line_ = input_.line_number();
        section_ = Section::vertices;
    }

    /// The line may go on with `:2 "name"`, which names a relation.
    void open_links(const std::string& name, std::string_view rest)
    {
        if (records_ == 0)
            throw Malformed{"*" + name + " comes before any line '*Vertices N'"};
        if (records_ != reading_.record())
            return;
        section_ = name == "matrix"         ? Section::matrix
                   : name.ends_with("list") ? Section::lists
                                            : Section::pairs;
        are_arcs_ = name.starts_with("arcs") || (name == "matrix" && first_mode_ == 0);
        parts_.directed = are_arcs_ && (parts_.directed || !has_links_);
        has_links_ = true;
        cells_ = 0;
        relation_.clear();
        if (rest.starts_with(':'))
            while (!rest.empty())
                relation_ = take_pajek_word(rest);
    }

    [[nodiscard]] std::uint64_t matrix_rows() const
    {
        return first_mode_ == 0 ? parts_.vertices : first_mode_;
    }
    [[nodiscard]] std::uint64_t matrix_columns() const { return parts_.vertices - first_mode_; }

    void close_section() const
    {
        if (section_ == Section::matrix && cells_ < matrix_rows() * matrix_columns())
            throw Malformed{"the matrix is cut short: it has " + std::to_string(cells_) + " of its " +
                            std::to_string(matrix_rows() * matrix_columns()) + " numbers"};
    }

    void read_line(std::string_view line)
    {
        Words words = Words::of_numbers(line);
        if (section_ == Section::title && titles_++ == NumberLines::most_titles)
            throw Malformed{"expected '*Vertices N', but found '" + io::excerpt(line) + "'"};
        if (section_ == Section::title)
            reading_.note(title_notice(line));
        else if (section_ == Section::vertices)
            read_vertex(words);
        else if (section_ == Section::pairs)
            read_pair(words);
        else if (section_ == Section::lists)
            for (const Vertex from = vertex(words); !words.at_end();)
                link(from, vertex(words));
        else if (section_ == Section::matrix)
            while (!words.at_end())
                read_cell(words);
    }

    /// A minus sign only changes how a line is drawn.
    Vertex vertex(Words& words)
    {
        const std::int64_t number = std::abs(std::int64_t{words.number<std::int32_t>("a vertex's number")});
        if (number == 0 || number > parts_.vertices)
            throw Malformed{"vertex " + std::to_string(number) + " is not among " + declaration() +
                            ", counted from 1"};
        if (words.at_end())
            reading_.note_possible_cut(input_, static_cast<std::uint64_t>(number), parts_.vertices);
        return static_cast<Vertex>(number - 1);
    }

    /// A caption, coordinates, a shape, and then pairs of a key and a value.
    void read_vertex(Words words)
    {
        const Vertex v = vertex(words);
        ++described_;
        std::string_view rest = words.rest();
        if (rest.empty())
            return;
        captions_.emplace_back(v, take_pajek_word(rest));
        if (reading_.options.vertex_label == "label")
            attributes_.of_vertex(v, "label", captions_.back().second, input_.line_number());
        while (!rest.empty()) {
            const std::string key = take_pajek_word(rest);
            if (key == "ellipse" || key == "box" || key == "diamond" || key == "triangle" || key == "cross" ||
                key == "empty")
                attributes_.of_vertex(v, "shape", key, input_.line_number());
            else if (!key.empty() && is_letter(key[0]))
                attributes_.of_vertex(v, key, take_pajek_word(rest), input_.line_number());
        }
    }

    void read_pair(Words words)
    {
        std::string_view relation;
        if (Words(words).next().ends_with(':'))
            relation = words.next();
        const Vertex from = vertex(words);
        link(from, vertex(words));
        if (!relation.empty())
            describe("relation", relation.substr(0, relation.size() - 1));
        for (std::string_view rest = words.rest(); !rest.empty();) {
            const std::string key = take_pajek_word(rest);
            if (!key.empty() && is_letter(key[0]))
                describe(key == "l" ? "label" : key, take_pajek_word(rest));
            else
                describe("weight", key);
        }
    }

    void read_cell(Words& words)
    {
        if (cells_ == matrix_rows() * matrix_columns())
            throw Malformed{"the matrix has more numbers than its " + std::to_string(cells_)};
        const std::string_view text = Words(words).next();
        if (words.number<double>("a number of the matrix") != 0) {
            link(static_cast<Vertex>(cells_ / matrix_columns()),
                 static_cast<Vertex>(first_mode_ + cells_ % matrix_columns()));
            describe("weight", text);
        }
        ++cells_;
    }

    void link(Vertex from, Vertex to)
    {
        reading_.add_edge(from, to, are_arcs_);
        if (!relation_.empty())
            describe("relation", relation_);
    }

    void describe(std::string_view key, std::string_view value)
    {
        attributes_.of_edge(parts_.edges.size() - 1, key, value, input_.line_number());
    }

    void name_vertices()
    {
        std::vector<std::string> names(captions_.size() == parts_.vertices ? parts_.vertices : 0);
        if (!names.empty())
            for (auto& [v, caption] : captions_)
                names[v] = std::move(caption);
        if (adopt_names(parts_, std::move(names)))
            number_names(parts_, VertexOrder::as_met);
        else
            reading_.note(
                "the vertices go by their numbers, because not each has a label of its own; to match on "
                "those, use --vertex-label label");
    }

    [[nodiscard]] std::string declaration() const { return declared_by(parts_.vertices, header_line_); }

    Input& input_;
    Reading& reading_;
    GraphParts& parts_;
    Attributes attributes_;
    Section section_ = Section::title;
    std::uint64_t records_ = 0;
    std::uint64_t header_line_ = 0;
    unsigned titles_ = 0;

    /// Whether the next *Vertices line belongs to a partition or the like, not to a network.
    bool is_about_vertices_ = false;

    /// In a two-mode network, how many vertices are of the first.
    Vertex first_mode_ = 0;

    std::uint64_t described_ = 0;
    std::vector<std::pair<Vertex, std::string>> captions_;
    bool has_links_ = false;
    bool are_arcs_ = false;
    std::string relation_;
    std::uint64_t cells_ = 0;
};

} // namespace

void read_pajek(Input& input, Reading& reading)
{
    PajekReader(input, reading).read();
}

} // namespace gss::formats
