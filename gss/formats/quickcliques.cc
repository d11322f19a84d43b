#include "gss/formats/number_lines.hh"
#include "gss/formats/readers.hh"

namespace gss::formats {

void read_quickcliques(Input& input, Reading& reading)
{
    NumberLines lines(input, reading);
    lines.start().expect_end();
    std::optional<Words> words = lines.next();
    if (!words)
        throw Malformed{"the file is cut short: it ends before its number of edges"};
    const auto declared = words->number<std::uint64_t>("the number of edges");
    words->expect_end();
    const std::uint64_t count_line = input.line_number();
    reading.expect_edges(declared);
    reading.repeats_are_usual = true;
    while ((words = lines.next())) {
        const Vertex from = lines.vertex(*words);
        reading.add_edge(from, lines.vertex(*words));
        words->expect_end();
    }
    reading.check_edge_count(input, reading.parts.edges.size(), declared, count_line);
}

} // namespace gss::formats
