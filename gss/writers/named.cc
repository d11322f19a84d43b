#include "gss/formats/attributes.hh"
#include "gss/formats/header_words.hh"
#include "gss/formats/table_sample.hh"
#include "gss/graph/data.hh"
#include "gss/io/unicode.hh"
#include "gss/writers/writing.hh"

#include <algorithm>
#include <utility>

namespace gss::writers {

namespace {

using formats::usual_edge_label;
using formats::usual_vertex_label;
using formats::usual_weight;

/// With `&#38;` for `&`, and likewise for all else that is markup in XML, GML or Pajek.
std::string with_references(std::string_view text, bool ascii_only = false)
{
    std::string safe;
    while (!text.empty()) {
        const char32_t c = io::take_character(text).value_or(U'\ufffd');
        if (c == '&' || c == '<' || c == '>' || c == '"' || io::is_control(c) || c == U'\ufeff' ||
            (ascii_only && c > '~'))
            safe += "&#" + std::to_string(static_cast<std::uint32_t>(c)) + ";";
        else
            io::append_character(safe, c);
    }
    return safe;
}

std::string in_quotes(std::string_view text, char before_quote)
{
    std::string quoted = "\"";
    for (const char c : text)
        quoted.append(c == '"' ? 1 : 0, before_quote) += c;
    return quoted + '"';
}

/// In quotes unless no reader could take any of it for syntax.
std::string table_cell(std::string_view text)
{
    const bool is_plain = io::is_printable(text) &&
                          text.find_first_of(" ,;|>\"'#%{[*<:=") == std::string_view::npos &&
                          text.find(formats::no_break_space) == std::string_view::npos &&
                          !text.starts_with('`') && !text.starts_with('-') && !text.starts_with('/');
    return is_plain ? std::string(text) : in_quotes(text, '"');
}

/// Calls `write(key, value)` for the vertex's label and weight, where the graph has them.
template <class Write>
void for_each_attribute(const Graph& graph, Vertex v, bool is_weighted, const Write& write)
{
    if (!graph.vertex_label(v).empty())
        write(usual_vertex_label, std::string(graph.vertex_label(v)));
    if (is_weighted)
        write(usual_weight, std::to_string(graph.weight(v)));
}

/// Whether a first row that starts with this vertex could be taken for a header or a title, as up to two
/// words among numbers are.
bool looks_like_heading(const Graph& graph, Vertex first)
{
    std::size_t words = 0;
    for (Vertex v = 0; graph.named() && v < graph.vertex_count(); ++v)
        words += formats::is_numeric(graph.name(v)) ? 0 : 1;
    return (words > 0 && words <= 2 && graph.vertex_count() > 2) ||
           formats::heading_of(graph.name(first)) != formats::Heading::unknown;
}

void write_row(Writing& out, Vertex v, Vertex u, bool is_csv)
{
    const Graph& graph = out.graph;
    out.text << table_cell(graph.name(v))
             << (!is_csv            ? " "
                 : graph.directed() ? ">"
                                    : ",")
             << table_cell(graph.name(u));
    // Between blanks, only quotes tell a label from a word of a name.
    if (const std::string_view label = graph.edge_label(v, u); !label.empty())
        out.text << (is_csv ? "," + table_cell(label) : " " + in_quotes(label, '"'));
    out.text << "\n";
}

} // namespace

void write_table(Writing& out)
{
    const Graph& graph = out.graph;
    const bool is_csv = out.format.family == formats::Family::csv;
    if (!is_csv && graph.directed())
        out.text << "# directed\n";
    if (is_csv ? graph.vertex_count() == 0 : graph.edge_count() == 0)
        out.text << "# Nodes: 0 Edges: 0\n";
    std::vector<bool> is_end(graph.vertex_count());
    bool is_first = true;
    out.for_each_edge([&](Vertex v, Vertex u) {
        write_row(out, v, u, is_csv);
        is_end[v] = is_end[u] = true;
        // A name that comes again shows that the first row is an edge.
        if (std::exchange(is_first, false) && looks_like_heading(graph, v))
            out.text << table_cell(graph.name(v)) << (is_csv ? ",\n" : "\n");
    });
    out.for_each_vertex([&](Vertex v) {
        const std::string_view label = graph.vertex_label(v);
        if (is_csv && (!is_end[v] || !label.empty()))
            out.text << table_cell(graph.name(v)) << (label.empty() ? "," : ",,") << table_cell(label)
                     << "\n";
    });
}

void write_graphml(Writing& out)
{
    const Graph& graph = out.graph;
    const bool is_weighted = has_weights(graph);
    out.text << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
                "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
    const auto declare = [&](bool is_used, std::string_view key, const char* owner, const char* type) {
        if (is_used)
            out.text << "  <key id=\"" << key << "\" for=\"" << owner << "\" attr.name=\"" << key
                     << "\" attr.type=\"" << type << "\"/>\n";
    };
    declare(graph.has_vertex_labels(), usual_vertex_label, "node", "string");
    declare(is_weighted, usual_weight, "node", "long");
    declare(graph.has_edge_labels(), usual_edge_label, "edge", "string");
    const auto write_data = [&](std::string_view key, std::string_view value) {
        out.text << "<data key=\"" << key << "\">" << with_references(value) << "</data>";
    };
    out.text << "  <graph edgedefault=\"" << (graph.directed() ? "directed" : "undirected") << "\">\n";
    out.for_each_vertex([&](Vertex v) {
        out.text << "    <node id=\"" << with_references(graph.name(v)) << "\">";
        for_each_attribute(graph, v, is_weighted, write_data);
        out.text << "</node>\n";
    });
    out.for_each_edge([&](Vertex v, Vertex u) {
        out.text << "    <edge source=\"" << with_references(graph.name(v)) << "\" target=\""
                 << with_references(graph.name(u)) << "\">";
        if (!graph.edge_label(v, u).empty())
            write_data(usual_edge_label, graph.edge_label(v, u));
        out.text << "</edge>\n";
    });
    out.text << "  </graph>\n</graphml>\n";
}

void write_gml(Writing& out)
{
    const Graph& graph = out.graph;
    const bool is_weighted = has_weights(graph);
    const auto write_pair = [&](std::string_view key, std::string_view value) {
        const char* const quote = key == usual_weight ? "" : "\"";
        out.text << " " << key << " " << quote << with_references(value, true) << quote;
    };
    out.text << "graph [\n  directed " << (graph.directed() ? "1\n" : "0\n");
    out.for_each_vertex([&](Vertex v) {
        out.text << "  node [ id " << v;
        write_pair("label", graph.name(v));
        for_each_attribute(graph, v, is_weighted, write_pair);
        out.text << " ]\n";
    });
    out.for_each_edge([&](Vertex v, Vertex u) {
        out.text << "  edge [ source " << v << " target " << u;
        if (!graph.edge_label(v, u).empty())
            write_pair(usual_edge_label, graph.edge_label(v, u));
        out.text << " ]\n";
    });
    out.text << "]\n";
}

void write_pajek(Writing& out)
{
    const Graph& graph = out.graph;
    out.text << "*Vertices " << graph.vertex_count() << "\n";
    out.for_each_vertex(
        [&](Vertex v) { out.text << v + 1 << " \"" << with_references(graph.name(v)) << "\"\n"; });
    out.text << (graph.directed() ? "*Arcs\n" : "*Edges\n");
    out.for_each_edge([&](Vertex v, Vertex u) { out.text << v + 1 << " " << u + 1 << "\n"; });
}

void write_dot(Writing& out)
{
    const Graph& graph = out.graph;
    const bool is_weighted = has_weights(graph);
    const auto write_setting = [&](std::string_view key, std::string_view value) {
        out.text << " [" << key << "=" << in_quotes(value, '\\') << "]";
    };
    out.text << (graph.directed() ? "digraph {\n" : "graph {\n");
    out.for_each_vertex([&](Vertex v) {
        out.text << "  " << in_quotes(graph.name(v), '\\');
        for_each_attribute(graph, v, is_weighted, write_setting);
        out.text << ";\n";
    });
    out.for_each_edge([&](Vertex v, Vertex u) {
        out.text << "  " << in_quotes(graph.name(v), '\\') << (graph.directed() ? " -> " : " -- ")
                 << in_quotes(graph.name(u), '\\');
        if (!graph.edge_label(v, u).empty())
            write_setting(usual_edge_label, graph.edge_label(v, u));
        out.text << ";\n";
    });
    out.text << "}\n";
}

} // namespace gss::writers
