#include "gss/formats/reading.hh"

#include "gss/formats/bounds.hh"
#include "gss/io/pages.hh"

#include <algorithm>

namespace gss::formats {

namespace {

void check_limit(std::uint64_t count, std::uint64_t most, const char* what, std::uint64_t line = 0)
{
    if (count > most)
        throw Malformed{std::to_string(count) + what + " are above the limit of " + std::to_string(most),
                        line};
}

} // namespace

void Reading::note(std::string_view notice)
{
    if (std::ranges::find(notices, notice) == notices.end())
        notices.emplace_back(notice);
}

void Reading::check_vertices(std::uint64_t count)
{
    check_limit(count, most_vertices, " vertices");
}

void Reading::check_edges(std::uint64_t count)
{
    check_limit(count, most_edges, " edges");
}

void Reading::check_nesting(unsigned depth, std::uint64_t line)
{
    check_limit(depth, most_nesting, " levels of nesting", line);
}

void Reading::declare_vertices(std::uint64_t count)
{
    check_vertices(count);
    declared_vertices = parts.vertices = static_cast<Vertex>(count);
}

void Reading::expect_edges(std::uint64_t count)
{
    check_edges(options.ignore_edge_count ? 0 : count);
    constexpr std::uint64_t most_on_trust = 1 << 24;
    io::reserve_large(parts.edges, std::min(count, most_on_trust));
}

void Reading::grow_edges()
{
    const std::uint64_t count = parts.edges.size();
    check_edges(count + 1);
    io::reserve_large(parts.edges, std::min(2 * count + 64, most_edges));
}

void Reading::add_edge(Vertex from, Vertex to, bool arc)
{
    add_edge(from, to);
    if (arc || !is_arc.empty() || parts.directed) {
        is_arc.resize(parts.edges.size() - 1);
        is_arc.push_back(arc);
    }
}

void Reading::label_edge(std::size_t edge, std::string_view label, std::uint64_t line)
{
    if (edge >= label_lines.size()) {
        if (label.empty())
            return;
        parts.edge_labels.resize(edge + 1);
        label_lines.resize(edge + 1);
    }
    parts.edge_labels[edge] = label;
    label_lines[edge] = line;
}

void Reading::label_vertex(Vertex v, std::string_view label)
{
    if (!label.empty() || v < parts.vertex_labels.size()) {
        parts.vertex_labels.resize(parts.vertices);
        parts.vertex_labels[v] = label;
    }
}

void Reading::weigh_vertex(Vertex v, std::int64_t weight)
{
    parts.weights.resize(parts.vertices, 1);
    parts.weights[v] = weight;
}

void Reading::check_edge_count(const Input& input, std::uint64_t found, std::uint64_t declared,
                               std::uint64_t line)
{
    const std::string edges = std::to_string(found) + " edges, ";
    if (found < declared && 2 * found == declared && !input.lacks_line_end())
        note("the file has " + edges + "half of " + declared_by(declared, line) +
             ": the header is taken to count each twice");
    else if (found < declared && !options.ignore_edge_count)
        throw Malformed{"the file is cut short: it ends after " + edges + "of " +
                        declared_by(declared, line) +
                        ". If the file is whole and that count is wrong, use --ignore-edge-count"};
    else if (found != declared)
        note("the file has " + edges + "not " + declared_by(declared, line));
}

void Reading::note_possible_cut(const Input& input, std::uint64_t number, std::uint64_t highest)
{
    if (input.lacks_line_end() && number > 0 && 10 * number <= highest)
        note("the last line has no line end: if the file was cut there, its last edge is wrong");
}

void Reading::check_records(std::uint64_t count)
{
    if (count == 0)
        throw Malformed{"the file holds no graph"};
    if (count < record())
        throw Malformed{"there is no record " + std::to_string(record()) + ": the file ends after record " +
                        std::to_string(count)};
    if (count > 1 && !options.record)
        note("only the first of " + std::to_string(count) +
             " graphs is read: to choose another, use --record");
}

bool is_symmetric(const std::vector<Edge>& arcs)
{
    std::uint64_t balance = 0;
    for (const auto [from, to] : arcs)
        balance += scrambled(std::uint64_t{from} << 32 | to) - scrambled(std::uint64_t{to} << 32 | from);
    return balance == 0;
}

std::string declared_by(std::uint64_t count, std::uint64_t line)
{
    return "the " + std::to_string(count) + " that line " + std::to_string(line) + " declares";
}

} // namespace gss::formats
