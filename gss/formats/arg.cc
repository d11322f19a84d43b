#include "gss/formats/readers.hh"

#include <bit>

namespace gss::formats {

namespace {

/// A file of little-endian 16-bit words, which can be gone through more than once.
class ArgWords {
public:
    explicit ArgWords(Input& input) : input_(input) {}

    /// Whether the file has that many bytes.
    bool has_bytes(std::size_t count)
    {
        if (bytes_.size() < count)
            bytes_ = input_.peek(count);
        return bytes_.size() >= count;
    }

    bool has(std::size_t count) { return has_bytes(2 * count); }

    /// One that `has` has vouched for.
    Vertex operator[](std::size_t index) const
    {
        return Vertex{static_cast<std::uint8_t>(bytes_[2 * index])} |
               Vertex{static_cast<std::uint8_t>(bytes_[2 * index + 1])} << 8U;
    }

    /// After `has` has failed.
    [[nodiscard]] Malformed cut_within(const std::string& part) const
    {
        return {.cause = "the file is cut short: it ends within " + part, .byte = bytes_.size()};
    }

private:
    Input& input_;
    std::string_view bytes_;
};

/// Both hold the number of vertices, then each vertex's out-degree and targets. In one, the vertices'
/// attributes come before the first degree, and an arc's after its target. Nothing in a file says which it
/// is.
enum class Layout { bare, attributed };

/// The first place where the file departs from the layout. Errors are returned, because one of the two
/// layouts is expected to fail and a throw costs more than reading a small file.
std::optional<Malformed> misfit(Input& input, Layout layout)
{
    ArgWords words(input);
    if (!words.has_bytes(1))
        return Malformed{.cause = "the file is empty", .byte = 0};
    if (!words.has(1))
        return words.cut_within("the number of vertices");
    const Vertex vertices = words[0];
    const auto declared = [&] { return "the " + std::to_string(vertices) + " that byte 0 declares"; };
    const std::size_t stride = layout == Layout::attributed ? 2 : 1;
    std::size_t at = layout == Layout::attributed ? 1 + vertices : 1;
    if (!words.has(at))
        return words.cut_within("the attributes of the vertices, of " + declared());
    for (Vertex v = 0; v < vertices; ++v) {
        if (!words.has(at + 1) || !words.has(at + 1 + stride * words[at]))
            return words.cut_within("the arcs of vertex " + std::to_string(v) + ", of " + declared());
        const std::size_t end = at + 1 + stride * words[at];
        input.spend(end - at);
        for (++at; at < end; at += stride)
            if (words[at] >= vertices)
                return Malformed{.cause = "vertex " + std::to_string(words[at]) + " is not among " +
                                          declared() + ", counted from 0",
                                 .byte = 2 * at};
    }
    if (words.has_bytes(2 * at + 1))
        return Malformed{.cause = "the file goes on after the last vertex of " + declared(), .byte = 2 * at};
    return std::nullopt;
}

/// For choosing the error of a file that fits neither layout: attributes are mostly too large for degrees.
bool starts_with_attributes(Input& input)
{
    ArgWords words(input);
    for (std::size_t at = 1; words.has(at + 1) && at <= words[0]; ++at)
        if (words[at] > words[0])
            return true;
    return false;
}

/// The format `arg` takes either layout, and prefers the bare one. The others need attributes.
Layout choose_layout(Input& input, Reading& reading, bool needs_attributes)
{
    const std::optional<Malformed> as_bare = misfit(input, Layout::bare);
    const std::optional<Malformed> as_attributed = misfit(input, Layout::attributed);
    if (as_bare && as_attributed)
        throw Malformed(needs_attributes || starts_with_attributes(input) ? *as_attributed : *as_bare);
    if (as_attributed && needs_attributes)
        throw Malformed{.cause = "the file is in the ARG layout without attributes: use --format arg",
                        .byte = 0};
    // Without vertices, the layouts are the same.
    if (as_bare || as_attributed || input.peek(3).size() == 2)
        return as_bare ? Layout::attributed : Layout::bare;
    const std::string both = "the file fits the ARG layouts both with and without attributes";
    if (reading.named == nullptr)
        throw Malformed{.cause = both + ": if it has them, use --format vfmcs, and if not, --format arg",
                        .byte = 0};
    reading.note(both + (needs_attributes ? ", and is taken to have them" : ", and is taken to have none"));
    return needs_attributes ? Layout::attributed : Layout::bare;
}

/// How many of an attribute's top bits make its label in the published "33%" benchmarks: one fewer than it
/// takes to count to 33% of the vertices.
unsigned label_bits(Vertex vertices)
{
    const Vertex share = vertices * 33 / 100;
    return share <= 2 ? 0 : static_cast<unsigned>(std::bit_width(share - 1)) - 1;
}

/// Of a file that fits the layout.
void add_arg_parts(Input& input, const Format& format, Layout layout, Reading& reading)
{
    // Checking the layout has brought the whole file into view.
    ArgWords words(input);
    words.has(1);
    GraphParts& parts = reading.parts;
    reading.declare_vertices(words[0]);
    const unsigned shift = 16 - label_bits(parts.vertices);
    const auto label_at = [&](std::size_t index) { return std::to_string(words[index] >> shift); };
    const std::size_t stride = layout == Layout::attributed ? 2 : 1;
    std::size_t at = layout == Layout::attributed ? 1 + parts.vertices : 1;
    for (Vertex v = 0; v < parts.vertices; ++v) {
        if (format.vertex_labels)
            parts.vertex_labels.push_back(label_at(1 + v));
        const Vertex degree = words[at++];
        for (Vertex arc = 0; arc < degree; ++arc, at += stride) {
            reading.add_edge(v, words[at]);
            if (format.edge_labels)
                parts.edge_labels.push_back(label_at(at + 1));
        }
        input.spend(8 * degree);
    }
}

} // namespace

bool fits_an_arg_layout(Input& input)
{
    return !misfit(input, Layout::attributed) || !misfit(input, Layout::bare);
}

void read_arg(Input& input, Reading& reading)
{
    const Format& plainest = formats_of(Family::arg).front();
    const Format& format = reading.named != nullptr ? *reading.named : plainest;
    const Layout layout = choose_layout(input, reading, format.name != plainest.name);
    reading.parts.directed = format.directed;
    reading.repeats_are_usual = !format.directed;
    reading.later_label_wins = true;
    add_arg_parts(input, format, layout, reading);
    if (format.name == plainest.name && layout == Layout::attributed)
        reading.note("read as directed, without its attributes: for other readings, use --format vfmcs, "
                     "vfmcsv, vfmcsvd, vfmcsve or vfmcsved");
}

} // namespace gss::formats
