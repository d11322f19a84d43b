#include "gss/formats/number_lines.hh"
#include "gss/formats/readers.hh"

namespace gss::formats {

namespace {

/// Takes the number of the vertex that a line is about.
void expect_vertex(const NumberLines& lines, Words& words, Vertex v, const char* what)
{
    if (const Vertex found = lines.vertex(words); found != v)
        throw Malformed{"expected " + std::string(what) + std::to_string(v) + ", but the line starts with " +
                        std::to_string(found)};
}

} // namespace

void read_vf(Input& input, Reading& reading)
{
    NumberLines lines(input, reading);
    lines.start().expect_end();
    GraphParts& parts = reading.parts;
    parts.directed = true;
    const auto line_of = [&](Vertex v) {
        const std::optional<Words> words = lines.next();
        return words ? *words : throw lines.cut_after(v);
    };
    for (Vertex v = 0; v < parts.vertices; ++v) {
        Words words = line_of(v);
        expect_vertex(lines, words, v, "the label of vertex ");
        parts.vertex_labels.emplace_back(trimmed(words.rest()));
    }
    for (Vertex v = 0; v < parts.vertices; ++v) {
        Words head = line_of(v);
        const auto degree = head.number<std::uint64_t>("the number of a vertex's arcs");
        head.expect_end();
        for (std::uint64_t arc = 0; arc < degree; ++arc) {
            Words words = line_of(v);
            expect_vertex(lines, words, v, "an arc from vertex ");
            reading.add_edge(v, lines.vertex(words));
            reading.label_edge(parts.edges.size() - 1, trimmed(words.rest()), input.line_number());
        }
    }
    lines.expect_end();
}

} // namespace gss::formats
