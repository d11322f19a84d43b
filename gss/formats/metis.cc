#include "gss/formats/number_lines.hh"
#include "gss/formats/readers.hh"

namespace gss::formats {

namespace {

class MetisReader {
public:
    MetisReader(Input& input, Reading& reading) : input_(input), reading_(reading), lines_(input, reading) {}

    void read()
    {
        read_header();
        // An empty line is a vertex without edges, unless the file has more lines than vertices.
        const Vertex vertices = reading_.parts.vertices;
        for (std::string_view line; input_.read_line(line);) {
            const Words words = Words::of_numbers(line);
            if (!words.at_end())
                read_vertex(words);
            else if (line.find_first_not_of(" \t,;") == std::string_view::npos)
                ++rows_;
        }
        if (last_row_ > vertices || (rows_ > filled_rows_ && filled_rows_ == vertices))
            drop_empty_rows();
        else if (rows_ < vertices)
            accept_lost_empty_rows();
        finish();
    }

private:
    void read_header()
    {
        reading_.parts.first_number = 1;
        reading_.repeats_are_usual = true;
        Words words = lines_.start();
        declared_edges_ = words.number<std::uint64_t>("the number of edges");
        reading_.expect_edges(declared_edges_);
        const unsigned code = words.at_end() ? 0 : words.number<unsigned>("the code of the weights");
        if (code > 111 || code % 10 > 1 || code / 10 % 10 > 1)
            throw Malformed{"expected the code of the weights, up to three digits 0 or 1, but found " +
                            std::to_string(code)};
        has_sizes_ = code >= 100;
        has_edge_weights_ = code % 10 == 1;
        const unsigned count = words.at_end() ? 1 : words.number<unsigned>("the number of vertex weights");
        vertex_weights_ = code / 10 % 10 == 1 ? std::max(count, 1U) : 0;
        words.expect_end();
        if (has_edge_weights_)
            reading_.note("the weights of edges are dropped");
        if (has_sizes_ || vertex_weights_ > 1)
            reading_.note("the sizes of vertices, and their weights after the first, are dropped");
    }

    void read_vertex(Words words)
    {
        if (filled_rows_++ == reading_.parts.vertices)
            throw Malformed{"there are more vertices than " + lines_.declaration()};
        Reading::check_vertices(rows_);
        last_row_ = ++rows_;
        last_line_ = input_.line_number();
        filled_.push_back(static_cast<Vertex>(rows_ - 1));
        if (has_sizes_)
            words.number<std::int64_t>("a vertex's size");
        for (unsigned i = 0; i < vertex_weights_; ++i)
            if (const auto weight = words.number<std::int64_t>("a vertex's whole weight"); i == 0)
                reading_.parts.weights.push_back(weight);
        while (!words.at_end()) {
            reading_.add_edge(filled_.back(), lines_.vertex(words));
            if (has_edge_weights_)
                words.number<double>("an edge's weight");
        }
    }

    /// Which is safe only if every vertex has a line that is not empty.
    void drop_empty_rows()
    {
        if (filled_rows_ < reading_.parts.vertices)
            throw Malformed{"there are more vertices than " + lines_.declaration() +
                                ": an empty line is a vertex without edges",
                            last_line_};
        Vertex v = 0;
        for (Edge& edge : reading_.parts.edges) {
            while (filled_[v] != edge.from)
                ++v;
            edge.from = v;
        }
    }

    /// Editors strip the empty lines that end a file. The number of edges shows that nothing else is lost.
    void accept_lost_empty_rows()
    {
        if (ends() != 2 * declared_edges_ || vertex_weights_ > 0 || input_.lacks_line_end())
            throw lines_.cut_after(static_cast<Vertex>(rows_));
        reading_.note("the last " + std::to_string(reading_.parts.vertices - rows_) +
                      " vertices have no lines, and are taken to have no edges");
    }

    /// A loop is listed once, and has two.
    [[nodiscard]] std::uint64_t ends() const
    {
        const std::vector<Edge>& arcs = reading_.parts.edges;
        return arcs.size() + std::ranges::count_if(arcs, [](Edge arc) { return arc.from == arc.to; });
    }

    void finish()
    {
        const GraphParts& parts = reading_.parts;
        if (vertex_weights_ > 0 && parts.weights.size() != parts.vertices)
            throw Malformed{"only " + std::to_string(parts.weights.size()) + " vertices have a weight, of " +
                            lines_.declaration()};
        if (ends() < 2 * declared_edges_ || ends() > 2 * declared_edges_ + 1)
            reading_.check_edge_count(input_, ends() / 2, declared_edges_, lines_.header_line());
        if (!is_symmetric(parts.edges))
            throw Malformed{
                "some edges are listed at only one end, which METIS forbids: look for a line that "
                "is missing, cut, or empty by mistake"};
    }

    Input& input_;
    Reading& reading_;
    NumberLines lines_;
    std::uint64_t declared_edges_ = 0;
    bool has_sizes_ = false;
    bool has_edge_weights_ = false;
    unsigned vertex_weights_ = 0;

    /// Rows are the lines after the header, apart from comments.
    std::uint64_t rows_ = 0;
    std::uint64_t filled_rows_ = 0;
    std::vector<Vertex> filled_;

    /// Of the last row that is not empty, from 1.
    std::uint64_t last_row_ = 0;
    std::uint64_t last_line_ = 0;
};

} // namespace

void read_metis(Input& input, Reading& reading)
{
    MetisReader(input, reading).read();
}

} // namespace gss::formats
