#include "draw/coordinates.hh"

#include "gss/error.hh"
#include "gss/formats/decode.hh"
#include "gss/io/text.hh"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace gss::draw {

namespace {

class PointReader {
public:
    explicit PointReader(std::string_view line) : rest_(line) {}

    Point read()
    {
        const bool has_braces = takes("{");
        const double x = has_braces ? sum() : cell();
        if (!takes_separator() && has_braces)
            fail("a comma");
        const double y = has_braces ? sum() : cell();
        if (has_braces && !takes("}"))
            fail("'}'");
        takes_separator();
        if (takes("") && !rest_.empty())
            fail("the end of the line");
        if (constexpr double most = 1e100; std::isnan(x + y) || std::max(std::abs(x), std::abs(y)) >= most)
            throw formats::Malformed{"a coordinate is not a real number below 1e100"};
        return {x, y};
    }

private:
    bool takes(std::string_view word)
    {
        rest_.remove_prefix(std::min(rest_.size(), rest_.find_first_not_of(" \t")));
        const bool is_there = rest_.starts_with(word);
        rest_.remove_prefix(is_there ? word.size() : 0);
        return is_there;
    }

    bool takes_separator() { return takes(",") || takes(";"); }

    double cell()
    {
        const bool is_quoted = takes("\"");
        const double value = factor();
        if (is_quoted && !takes("\""))
            fail("a closing quote");
        return value;
    }

    [[noreturn]] void fail(const std::string& wanted) const
    {
        throw formats::Malformed{
            "expected " + wanted +
            (rest_.empty() ? " before the line ends" : " at '" + io::excerpt(rest_) + "'")};
    }

    double sum()
    {
        double value = product();
        for (bool adds = false; (adds = takes("+")) || takes("-");)
            value += adds ? product() : -product();
        return value;
    }

    double product()
    {
        double value = factor();
        for (bool multiplies = false; (multiplies = takes("*")) || takes("/");)
            value *= multiplies ? factor() : 1 / factor();
        return value;
    }

    double factor()
    {
        const double sign = takes("-") ? -1 : 1;
        if (const bool is_root = takes("Sqrt["); is_root || takes("(")) {
            if (constexpr int most_depth = 100; ++depth_ > most_depth)
                fail("fewer brackets");
            const double inner = sum();
            if (!takes(is_root ? "]" : ")"))
                fail("a closing bracket");
            --depth_;
            return sign * (is_root ? std::sqrt(inner) : inner);
        }
        double value = 0;
        const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
        if (error != std::errc{})
            fail("a number");
        rest_.remove_prefix(static_cast<std::size_t>(end - rest_.data()));
        return sign * value;
    }

    std::string_view rest_;
    int depth_ = 0;
};

} // namespace

std::vector<Point> read_coordinates(const std::filesystem::path& path, const Graph& graph)
{
    run::Watch unlimited;
    formats::Input input = formats::open_input(path, unlimited);
    std::vector<Point> points;
    try {
        std::string encoding;
        input = decode_text(std::move(input), encoding, unlimited);
        for (std::string_view line; input.read_line(line);)
            if (const std::size_t start = line.find_first_not_of(" \t,;");
                start != std::string_view::npos && line[start] != '#')
                points.push_back(PointReader(line).read());
    }
    catch (const formats::Malformed& error) {
        throw InputError(path.string() + ":" +
                         std::to_string(std::max<std::uint64_t>(input.line_number(), 1)) + ": " +
                         error.cause);
    }
    if (points.size() == graph.vertex_count())
        return points;

    std::vector<Point> places;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        const std::uint64_t number = graph.named() ? 0 : std::stoull(graph.name(v));
        if (number < 1 || number > points.size())
            throw InputError(path.string() + ": it has " + std::to_string(points.size()) + " points for " +
                             std::to_string(graph.vertex_count()) + " vertices, and none for vertex " +
                             io::excerpt(graph.name(v)));
        places.push_back(points[number - 1]);
    }
    return places;
}

} // namespace gss::draw
