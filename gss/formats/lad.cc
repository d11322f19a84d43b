#include "gss/formats/number_lines.hh"
#include "gss/formats/readers.hh"

#include <algorithm>
#include <span>

namespace gss::formats {

namespace {

using LadLine = std::span<const std::int64_t>;

/// A vertex's line holds its label, if any, its degree, and then each neighbour with the arc's label, if any.
struct Variant : Format {
    [[nodiscard]] std::size_t head() const { return vertex_labels ? 2 : 1; }
    [[nodiscard]] std::size_t stride() const { return edge_labels ? 2 : 1; }

    [[nodiscard]] bool fits(LadLine line) const
    {
        return line.size() >= head() && (line.size() - head()) % stride() == 0 &&
               line[head() - 1] == static_cast<std::int64_t>((line.size() - head()) / stride());
    }
};

class LadReader {
public:
    LadReader(Input& input, Reading& reading)
        : input_(input), reading_(reading), parts_(reading.parts), lines_(input, reading)
    {
    }

    void read()
    {
        const Format* const named = reading_.named;
        read_lines();
        const Variant variant{named != nullptr ? *named : best_fit()};
        if (const Vertex v = first_misfit(variant); v < parts_.vertices)
            throw Malformed{"the line's length does not match its degree, in the format " +
                                std::string(variant.name),
                            line_numbers_[v]};
        if (named == nullptr)
            note_choice(variant);

        parts_.source.format = variant.name;
        parts_.directed = variant.directed;
        reading_.repeats_are_usual = !variant.directed;
        for (Vertex v = 0; v < parts_.vertices; ++v)
            add_vertex(v, variant);
        if (named == nullptr && !variant.directed && !is_symmetric(parts_.edges))
            reading_.note("read as undirected, but some edges are listed at only one end: " +
                          std::string(variant.vertex_labels
                                          ? "to confirm that, use --format vertexlabelledlad"
                                          : "if they are arcs, use --format directedlad"));
    }

private:
    void read_lines()
    {
        lines_.start().expect_end();
        for (Vertex v = 0; v < parts_.vertices; ++v) {
            std::optional<Words> words = lines_.next();
            if (!words)
                throw lines_.cut_after(v);
            while (!words->at_end())
                numbers_.push_back(words->number<std::int64_t>("a whole number"));
            starts_.push_back(numbers_.size());
            line_numbers_.push_back(input_.line_number());
        }
        if (!numbers_.empty() && numbers_.back() < parts_.vertices)
            reading_.note_possible_cut(input_, std::max<std::int64_t>(numbers_.back(), 0),
                                       parts_.vertices - 1);
        lines_.expect_end();
    }

    [[nodiscard]] LadLine line_of(Vertex v) const
    {
        return {numbers_.data() + starts_[v], numbers_.data() + starts_[v + 1]};
    }

    /// The number of vertices if every line fits.
    [[nodiscard]] Vertex first_misfit(const Variant& variant) const
    {
        Vertex v = 0;
        while (v < parts_.vertices && variant.fits(line_of(v)))
            ++v;
        return v;
    }

    /// The first of those that fit best.
    [[nodiscard]] const Format& best_fit() const
    {
        return *std::ranges::max_element(formats_of(Family::lad), {},
                                         [&](const Format& format) { return first_misfit({format}); });
    }

    void note_choice(const Variant& chosen)
    {
        if (chosen.vertex_labels)
            reading_.notices.push_back("read as " + std::string(chosen.name) +
                                       ", which the lengths of its lines fit");
        for (const Format& other : formats_of(Family::lad))
            if (!numbers_.empty() && other.vertex_labels && !chosen.vertex_labels &&
                first_misfit({other}) == parts_.vertices)
                throw Malformed{"the file fits both lad and " + std::string(other.name) +
                                    ": choose one with --format",
                                line_numbers_[0]};
    }

    void add_vertex(Vertex v, const Variant& variant)
    {
        const LadLine line = line_of(v);
        if (variant.vertex_labels)
            parts_.vertex_labels.push_back(std::to_string(line[0]));
        for (std::size_t i = variant.head(); i < line.size(); i += variant.stride()) {
            if (line[i] < 0 || line[i] >= parts_.vertices)
                throw Malformed{"vertex " + std::to_string(line[i]) + " is not among " +
                                    lines_.declaration() + ", counted from 0",
                                line_numbers_[v]};
            reading_.add_edge(v, static_cast<Vertex>(line[i]));
            if (variant.edge_labels)
                reading_.label_edge(parts_.edges.size() - 1, std::to_string(line[i + 1]), line_numbers_[v]);
        }
        input_.spend(8 * line.size());
    }

    Input& input_;
    Reading& reading_;
    GraphParts& parts_;
    NumberLines lines_;
    std::vector<std::int64_t> numbers_;
    std::vector<std::size_t> starts_{0};
    std::vector<std::uint64_t> line_numbers_;
};

} // namespace

void read_lad(Input& input, Reading& reading)
{
    LadReader(input, reading).read();
}

} // namespace gss::formats
