#include "gss/formats/number_lines.hh"
#include "gss/formats/readers.hh"

#include <bit>

namespace gss::formats {

namespace {

/// McKay's formats hold six bits in each character from `?` to `~`, the highest first.
class SixBits {
public:
    explicit SixBits(std::string_view text) : text_(text) {}

    static bool holds_bits(char c) { return c >= '?' && c <= '~'; }

    [[nodiscard]] std::uint64_t left() const { return 6 * text_.size() - at_; }

    /// No more than are left.
    std::uint64_t take(unsigned count)
    {
        std::uint64_t bits = 0;
        for (; count > 0; --count, ++at_)
            bits = 2 * bits + (static_cast<unsigned>(text_[at_ / 6] - '?') >> (5 - at_ % 6) & 1U);
        return bits;
    }

    /// In one character, or in three after a `~`, or in six after two.
    std::optional<std::uint64_t> take_vertex_count()
    {
        const unsigned marks = text_.starts_with("~~") ? 2 : text_.starts_with('~') ? 1 : 0;
        const unsigned bits = marks == 0 ? 6 : 18 * marks;
        if (left() < 6 * marks + bits)
            return std::nullopt;
        take(6 * marks);
        return take(bits);
    }

private:
    std::string_view text_;
    std::uint64_t at_ = 0;
};

std::string_view without_header(std::string_view line)
{
    line = trimmed(line);
    for (const std::string_view header : {">>graph6<<", ">>sparse6<<"})
        line.remove_prefix(line.starts_with(header) ? header.size() : 0);
    return line;
}

/// Of the upper triangle, padded to whole characters.
std::uint64_t triangle_bits(std::uint64_t vertices)
{
    return (vertices * (vertices - 1) / 2 + 5) / 6 * 6;
}

void read_triangle(SixBits bits, Input& input, Reading& reading)
{
    const Vertex vertices = reading.parts.vertices;
    if (const std::uint64_t needed = triangle_bits(vertices); bits.left() != needed)
        throw Malformed{
            std::string(bits.left() < needed ? "the line is cut short: " : "the line is too long: ") +
            std::to_string(vertices) + " vertices take " + std::to_string(needed / 6) + " characters, not " +
            std::to_string(bits.left() / 6)};
    for (Vertex v = 1; v < vertices; ++v) {
        for (Vertex u = 0; u < v; ++u)
            if (bits.take(1) != 0)
                reading.add_edge(u, v);
        input.spend(2 * v);
    }
}

/// Each step has a bit that moves on to the next vertex, and then a neighbour of it, or a later vertex to
/// move to.
void read_steps(SixBits bits, Input& input, Reading& reading)
{
    const Vertex vertices = reading.parts.vertices;
    const auto width = static_cast<unsigned>(std::bit_width(std::max(vertices, 1U) - 1));
    for (std::uint64_t v = 0; bits.left() > width; input.spend(2 * width)) {
        v += bits.take(1);
        const std::uint64_t u = bits.take(width);
        if (std::max(u, v) >= vertices)
            break;
        if (u > v)
            v = u;
        else
            reading.add_edge(static_cast<Vertex>(u), static_cast<Vertex>(v));
    }
    // Padding is ones, but for its first bit.
    bits.take(bits.left() > 0 ? 1 : 0);
    while (bits.left() > 0)
        if (bits.take(1) == 0)
            throw Malformed{"the line is cut short or damaged: it does not end with an edge"};
    if (input.lacks_line_end())
        reading.note("the last line has no line end: if the file was cut there, edges are missing");
}

void read_graph6_line(std::string_view line, Input& input, Reading& reading)
{
    const bool is_sparse = line.starts_with(':');
    line.remove_prefix(is_sparse ? 1 : 0);
    reading.parts.source.format = is_sparse ? "sparse6" : "graph6";
    if (const auto* const stray = std::ranges::find_if_not(line, SixBits::holds_bits); stray != line.end())
        throw Malformed{"'" + io::excerpt({stray, 1}) + "' is no character of " +
                        reading.parts.source.format};
    SixBits bits(line);
    const std::optional<std::uint64_t> vertices = bits.take_vertex_count();
    if (!vertices)
        throw Malformed{"the line is cut short: it ends within the number of vertices"};
    reading.declare_vertices(*vertices);
    (is_sparse ? read_steps : read_triangle)(bits, input, reading);
}

} // namespace

bool is_graph6_line(std::string_view line)
{
    line = without_header(line);
    const bool is_sparse = line.starts_with(':');
    line.remove_prefix(is_sparse ? 1 : 0);
    if (!std::ranges::all_of(line, SixBits::holds_bits))
        return false;
    SixBits bits(line);
    const std::optional<std::uint64_t> vertices = bits.take_vertex_count();
    return vertices && (is_sparse || line.starts_with('~') || bits.left() == triangle_bits(*vertices));
}

void read_graph6(Input& input, Reading& reading)
{
    std::uint64_t records = 0;
    unsigned titles = 0;
    for (std::string_view line; input.read_line(line);) {
        line = without_header(line);
        if (Words::of_numbers(line).at_end())
            continue;
        if (records == 0 && line.find(' ') != std::string_view::npos && titles++ < NumberLines::most_titles)
            reading.note(title_notice(line));
        else if (++records == reading.record())
            read_graph6_line(line, input, reading);
    }
    reading.check_records(records);
}

} // namespace gss::formats
