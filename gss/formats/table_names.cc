#include "gss/formats/table_names.hh"

#include "gss/formats/vertex_table.hh"
#include "gss/formats/words.hh"

#include <algorithm>
#include <span>

namespace gss::formats {

namespace {

/// Programs for numbers write a whole column as 1.0 or 1e+00 if one cell needs it. 007 is left a name.
void merge_spellings(Reading& reading)
{
    GraphParts& parts = reading.parts;
    const auto is_decimal = [](const std::string& name) {
        return name.find_first_of(".+") != std::string::npos;
    };
    const auto is_whole = [&](const std::string& name) {
        return plain_number(name) || (is_decimal(name) && whole_number_in(name));
    };
    if (!std::ranges::all_of(parts.names, is_whole) || std::ranges::none_of(parts.names, is_decimal))
        return;
    Reading merged{reading.options};
    VertexTable vertices(merged);
    std::vector<Vertex> places;
    places.reserve(parts.vertices);
    for (const std::string& name : parts.names)
        places.push_back(vertices[std::to_string(*whole_number_in(name))]);
    if (merged.parts.vertices == parts.vertices && parts.names[0].find("e+") == std::string::npos)
        return;
    move_vertices(parts, places, merged.parts.vertices);
    parts.names = std::move(merged.parts.names);
    reading.note("names such as 2.0 are read as the whole numbers that they are");
}

/// Whether the first row's vertices are in no other edge.
bool first_row_is_alone(const GraphParts& parts)
{
    const bool is_edge = !parts.edges.empty() && parts.edges[0].from == 0;
    const Vertex last = is_edge ? parts.edges[0].to : 0;
    return parts.edges.size() > (is_edge ? 1 : 0) &&
           std::none_of(parts.edges.begin() + (is_edge ? 1 : 0), parts.edges.end(),
                        [&](Edge edge) { return std::min(edge.from, edge.to) <= last; });
}

} // namespace

void drop_row_of_counts(Reading& reading, std::string_view third_cell)
{
    GraphParts& parts = reading.parts;
    if (parts.edges.size() < 3 || !reading.is_arc.empty() || !parts.edge_labels.empty())
        return;
    const auto [vertices, second] = parts.edges[0];
    const auto rest = std::span(parts.edges).subspan(1);
    const bool is_matrix = vertices == second && plain_number(third_cell) == rest.size();
    if ((!is_matrix && (second != rest.size() || !third_cell.empty())) ||
        !std::ranges::all_of(rest,
                             [&](Edge edge) { return std::max(edge.from, edge.to) <= parts.edges[0].from; }))
        return;
    const std::string row = "'" + std::to_string(vertices) + " " + std::to_string(second) +
                            (is_matrix ? " " + std::string(third_cell) : "") + "'";
    // Otherwise both numbers may be vertices.
    if (!is_matrix && (second <= vertices || vertices < 4))
        return reading.note(row +
                            " is read as an edge: if it counts the vertices and edges, use --header yes");
    parts.edges.erase(parts.edges.begin());
    parts.source.header = true;
    reading.note(
        row +
        " is taken for a header that counts the vertices and edges: to read it as an edge, use --header no");
}

void review_names(Reading& reading, bool first_row_is_in_doubt)
{
    merge_spellings(reading);
    const std::vector<std::string>& names = reading.parts.names;
    const auto is_word = [](const std::string& name) {
        return !number_in<double>(name) || is_letter(name[0]);
    };
    if (first_row_is_in_doubt && !names.empty() && is_word(names[0]) && first_row_is_alone(reading.parts))
        return reading.note("'" + io::excerpt(names[0]) +
                            "' of the first row is read as a vertex, but is in no other edge: "
                            "if that row is a title or a header, use --header yes");
    const auto words = static_cast<std::size_t>(std::ranges::count_if(names, is_word));
    if (words > 0 && words <= 2 && names.size() > 2 * words)
        reading.note("'" + io::excerpt(*std::ranges::find_if(names, is_word)) +
                     "' is read as a vertex, though the others are numbers");
}

} // namespace gss::formats
