#include "gss/error.hh"
#include "gss/formats/bounds.hh"
#include "gss/formats/molecule.hh"
#include "gss/graph/data.hh"
#include "gss/writers/writing.hh"

#include <algorithm>
#include <bit>
#include <utility>

namespace gss::writers {

namespace {

void write_comments(const Writing& out, std::string_view mark, io::Text& text)
{
    for (const std::string& comment : out.comments)
        text << mark << io::excerpt(comment, comment.size()) << "\n";
}

void write_dimacs_preamble(const Writing& out, io::Text& text)
{
    const Graph& graph = out.graph;
    write_comments(out, "c ", text);
    text << "p edge " << graph.vertex_count() << " " << graph.edge_count() << "\n";
    for (Vertex v = 0, weighted = has_weights(graph) ? graph.vertex_count() : 0; v < weighted; ++v)
        text << "n " << v + 1 << " " << std::to_string(graph.weight(v)) << "\n";
}

std::string_view or_zero(std::string_view label)
{
    return label.empty() ? "0" : label;
}

/// McKay's characters of six bits each.
class SixBitWriter {
public:
    SixBitWriter(io::Text& text, Vertex vertices) : text_(text)
    {
        constexpr Vertex most_in_one = 62;
        constexpr Vertex most_in_three = 258047;
        const unsigned marks = vertices <= most_in_one ? 0 : vertices <= most_in_three ? 1 : 2;
        text_ << std::string(marks, '~');
        add(vertices, marks == 0 ? 6 : 18 * marks);
    }

    void add(std::uint64_t bits, unsigned count)
    {
        pending_ = pending_ << count | (bits & ((std::uint64_t{1} << count) - 1));
        for (count_ += count; count_ >= 6; count_ -= 6) {
            const auto c = static_cast<char>('?' + (pending_ >> (count_ - 6) & 63));
            text_ << std::string_view(&c, 1);
        }
    }

    /// The bits that would fill the last character.
    [[nodiscard]] unsigned room() const { return (6 - count_) % 6; }

private:
    io::Text& text_;
    std::uint64_t pending_ = 0;
    unsigned count_ = 0;
};

} // namespace

void write_dimacs(Writing& out)
{
    write_dimacs_preamble(out, out.text);
    out.for_each_vertex([&](Vertex v) {
        for (const Vertex u : out.graph.neighbours(v))
            if (u <= v)
                out.text << "e " << v + 1 << " " << u + 1 << "\n";
    });
}

void write_binary_dimacs(Writing& out)
{
    io::Text preamble;
    write_dimacs_preamble(out, preamble);
    out.text << preamble.size() << "\n" << preamble.view();
    out.for_each_vertex([&](Vertex v) {
        std::string row(v / 8 + 1, '\0');
        for (const Vertex u : out.graph.neighbours(v))
            if (u <= v)
                row[u / 8] = static_cast<char>(row[u / 8] | (0x80 >> (u % 8)));
        out.text << row;
    });
}

void write_lad(Writing& out)
{
    const Graph& graph = out.graph;
    out.text << graph.vertex_count() << "\n";
    out.for_each_vertex([&](Vertex v) {
        if (out.format.vertex_labels)
            out.text << or_zero(graph.vertex_label(v)) << " ";
        out.text << graph.neighbours(v).size();
        for (const Vertex u : graph.neighbours(v)) {
            out.text << " " << u;
            if (out.format.edge_labels)
                out.text << " " << or_zero(graph.edge_label(v, u));
        }
        out.text << "\n";
    });
}

void write_vf(Writing& out)
{
    const Graph& graph = out.graph;
    out.text << graph.vertex_count() << "\n";
    out.for_each_vertex([&](Vertex v) { out.text << v << " " << or_zero(graph.vertex_label(v)) << "\n"; });
    out.for_each_vertex([&](Vertex v) {
        out.text << graph.neighbours(v).size() << "\n";
        for (const Vertex u : graph.neighbours(v))
            out.text << v << " " << u << (graph.edge_label(v, u).empty() ? "" : " ") << graph.edge_label(v, u)
                     << "\n";
    });
}

void write_mtx(Writing& out)
{
    const Graph& graph = out.graph;
    out.text << "%%MatrixMarket matrix coordinate pattern "
             << (graph.directed() ? "general\n" : "symmetric\n");
    write_comments(out, "% ", out.text);
    out.text << graph.vertex_count() << " " << graph.vertex_count() << " " << graph.edge_count() << "\n";
    // A symmetric matrix is given by its lower triangle.
    out.for_each_edge([&](Vertex v, Vertex u) {
        out.text << (graph.directed() ? v : u) + 1 << " " << (graph.directed() ? u : v) + 1 << "\n";
    });
}

void write_metis(Writing& out)
{
    const Graph& graph = out.graph;
    const bool is_weighted = has_weights(graph);
    write_comments(out, "% ", out.text);
    out.text << graph.vertex_count() << " " << graph.edge_count() << (is_weighted ? " 10\n" : " 0\n");
    out.for_each_vertex([&](Vertex v) {
        const char* gap = is_weighted ? " " : "";
        out.text << (is_weighted ? std::to_string(graph.weight(v)) : "");
        for (const Vertex u : graph.neighbours(v))
            out.text << std::exchange(gap, " ") << u + 1;
        out.text << "\n";
    });
}

void write_quickcliques(Writing& out)
{
    out.text << out.graph.vertex_count() << "\n" << 2 * out.graph.edge_count() << "\n";
    out.for_each_edge([&](Vertex v, Vertex u) {
        out.text << v << "," << u << "\n" << u << "," << v << "\n";
    });
}

void write_graph6(Writing& out)
{
    const std::uint64_t vertices = out.graph.vertex_count();
    if (vertices * vertices / 12 > formats::longest_line)
        throw InputError("a graph of " + std::to_string(vertices) +
                         " vertices is too large for graph6: use sparse6");
    SixBitWriter bits(out.text, out.graph.vertex_count());
    out.for_each_vertex([&](Vertex v) {
        const std::span<const Vertex> neighbours = out.graph.neighbours(v);
        auto next = neighbours.begin();
        for (Vertex u = 0; u < v; ++u) {
            const bool is_joined = next != neighbours.end() && *next == u;
            bits.add(is_joined ? 1 : 0, 1);
            next += is_joined ? 1 : 0;
        }
    });
    bits.add(0, bits.room());
    out.text << "\n";
}

void write_sparse6(Writing& out)
{
    const Vertex vertices = out.graph.vertex_count();
    const auto width = static_cast<unsigned>(std::bit_width(std::max(vertices, 1U) - 1));
    SixBitWriter bits(out.text << ":", vertices);
    Vertex current = 0;
    out.for_each_vertex([&](Vertex v) {
        for (const Vertex u : out.graph.neighbours(v)) {
            if (u > v)
                break;
            if (v > current + 1)
                bits.add(std::uint64_t{1} << width | v, 1 + width);
            bits.add((v == current + 1 ? std::uint64_t{1} << width : 0) | u, 1 + width);
            current = v;
        }
    });
    // Padding of ones alone would be read as a loop at the last vertex.
    if (vertices == 1U << width && current + 2 == vertices && bits.room() > width)
        bits.add(0, 1);
    bits.add(63, bits.room());
    out.text << "\n";
}

/// In version 3000, which has no limit on atoms. All stand at the origin.
void write_molfile(Writing& out)
{
    const Graph& graph = out.graph;
    out.text << "\n  gss\n\n  0  0  0     0  0            999 V3000\nM  V30 BEGIN CTAB\nM  V30 COUNTS "
             << graph.vertex_count() << " " << graph.edge_count() << " 0 0 0\nM  V30 BEGIN ATOM\n";
    out.for_each_vertex([&](Vertex v) {
        const std::string_view symbol = graph.vertex_label(v);
        out.text << "M  V30 " << v + 1 << " " << (symbol.empty() ? "*" : symbol) << " 0 0 0 0\n";
    });
    out.text << "M  V30 END ATOM\nM  V30 BEGIN BOND\n";
    std::uint64_t bonds = 0;
    out.for_each_edge([&](Vertex v, Vertex u) {
        out.text << "M  V30 " << ++bonds << " " << formats::bond_type_of(graph.edge_label(v, u)).value_or(0)
                 << " " << v + 1 << " " << u + 1 << "\n";
    });
    out.text << "M  V30 END BOND\nM  V30 END CTAB\nM  END\n$$$$\n";
}

} // namespace gss::writers
