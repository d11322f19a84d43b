#include "draw/svg.hh"

#include "gss/io/unicode.hh"

#include <algorithm>
#include <array>
#include <cmath>
#include <iomanip>
#include <locale>
#include <sstream>

namespace gss::draw {

namespace {

constexpr double least_radius_for_text = 11;
constexpr double margin = 52;
constexpr double heading = 20;
constexpr double letter_width = 7.5;
constexpr std::size_t longest_inside = 4;
constexpr std::size_t longest_name = 16;
constexpr std::size_t longest_title = 90;
constexpr std::size_t most_edge_labels = 60;

constexpr std::array fills{"#ffb454", "#8fd3f4", "#9be0a8", "#f7a8c4", "#f5e663", "#c5b3f5",
                           "#7fe0d4", "#f4977f", "#c9dd7a", "#9fb4f2", "#dcb98f", "#e6a3ee"};
constexpr const char* marked_stroke = "#c2410c";
constexpr const char* plain_stroke = "#a8b0ba";

/// After the first, hues that are a golden angle apart.
std::string fill_of(std::size_t colour)
{
    return colour < fills.size() ? fills[colour]
                                 : "hsl(" + std::to_string(colour * 137 % 360) + ",65%," +
                                       std::to_string(55 + colour % 4 * 9) + "%)";
}

std::size_t length_of(std::string_view text)
{
    std::size_t length = 0;
    for (; !text.empty(); ++length)
        io::take_character(text);
    return length;
}

/// As XML's character data, cut to that many characters. What XML cannot hold is replaced.
std::string as_text(std::string_view text, std::size_t most)
{
    std::string escaped;
    for (std::size_t length = 0; !text.empty() && length < most; ++length) {
        const char32_t c = io::take_character(text).value_or(0);
        if (c == '&' || c == '<' || c == '>')
            escaped += c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;";
        else
            io::append_character(escaped, io::is_control(c) || c == 0xfffe || c == 0xffff ? U'\ufffd' : c);
    }
    return text.empty() ? escaped : escaped + "\u2026";
}

struct Box {
    explicit Box(const Panel& panel)
    {
        if (!panel.nodes.empty())
            low = high = panel.nodes[0].place;
        for (const Panel::Node& node : panel.nodes) {
            low = {std::min(low.x, node.place.x), std::min(low.y, node.place.y)};
            high = {std::max(high.x, node.place.x), std::max(high.y, node.place.y)};
        }
        width =
            std::max(high.x - low.x + 2 * margin,
                     letter_width * static_cast<double>(std::min(length_of(panel.title), longest_title) + 4));
    }

    Point low;
    Point high;
    double width;
};

class Canvas {
public:
    Canvas(double width, double height)
    {
        out_.imbue(std::locale::classic());
        out_ << std::fixed << std::setprecision(1) << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")"
             << width << R"(" height=")" << height << R"(" viewBox="0 0 )" << width << " " << height
             << R"(" style="max-width:100%;height:auto" font-family="sans-serif" text-anchor="middle">)"
             << "\n"
             << R"(<rect width="100%" height="100%" fill="white"/>)"
             << "\n";
    }

    void text(Point at, const std::string& escaped, double size, const char* colour)
    {
        out_ << R"(<text x=")" << at.x << R"(" y=")" << at.y + 0.35 * size << R"(" font-size=")" << size
             << R"(" fill=")" << colour << R"(">)" << escaped << "</text>";
    }

    void panel(const Panel& panel, Point shift)
    {
        const auto place_of = [&](std::size_t i) {
            return Point{panel.nodes[i].place.x + shift.x, panel.nodes[i].place.y + shift.y};
        };
        radius_ = panel.radius;
        out_ << "<g class=\"graph\">\n";
        for (const bool is_marked : {false, true}) {
            const auto count = std::ranges::count(panel.links, is_marked, &Panel::Link::is_marked);
            for (const Panel::Link& each : panel.links)
                if (each.is_marked == is_marked)
                    link(each, place_of(each.from), place_of(each.to), static_cast<std::size_t>(count));
        }
        for (std::size_t i = 0; i < panel.nodes.size(); ++i)
            node(panel.nodes[i], place_of(i), panel.marks_part);
        out_ << "</g>\n";
    }

    std::string finish() { return out_.str() + "\n</svg>\n"; }

private:
    std::ostream& at(const char* command, Point point)
    {
        return out_ << command << point.x << " " << point.y;
    }

    /// The more there are of its kind, the thinner it is.
    void link(const Panel::Link& link, Point from, Point to, std::size_t count)
    {
        const double width =
            (link.is_marked ? 2.4 : 1.1) * std::min(1.0, std::sqrt(40.0 / static_cast<double>(count)));
        out_ << R"(<path class="edge)" << (link.is_marked ? " marked" : "") << R"(" fill="none" stroke=")"
             << (link.is_marked ? marked_stroke : plain_stroke) << R"(" stroke-width=")"
             << std::max(width, 0.5) << '"' << (link.label == "aromatic" ? R"( stroke-dasharray="7 3")" : "")
             << R"( d=")";
        const int lines = link.label == "triple" ? 3 : link.label == "double" ? 2 : 1;
        if (link.from == link.to) {
            at("M", {from.x - 7, from.y - radius_ + 2}) << "c-14 -26 28 -26 14 0";
            to.y -= 5 * radius_;
        }
        else
            straight(from, to, lines, link.is_arc);
        out_ << "\"/>";
        if (lines == 1 && !link.label.empty() && link.label != "single" && link.label != "aromatic" &&
            count <= most_edge_labels)
            text({0.45 * from.x + 0.55 * to.x, 0.45 * from.y + 0.55 * to.y - 7},
                 as_text(link.label, longest_name), 10, "#475569");
        out_ << "\n";
    }

    /// A bond of a higher order is several lines.
    void straight(Point from, Point to, int lines, bool is_arc)
    {
        const double length = std::max(std::hypot(to.x - from.x, to.y - from.y), 1.0);
        const Point along{(to.x - from.x) / length, (to.y - from.y) / length};
        const auto off = [&](Point point, double forth, double aside) {
            return Point{point.x + forth * along.x - aside * along.y,
                         point.y + forth * along.y + aside * along.x};
        };
        for (int line = 0; line < lines; ++line) {
            const double aside = 5 * (line - (lines - 1) / 2.0);
            at("M", off(from, 0, aside));
            at("L", off(to, 0, aside));
        }
        if (is_arc) {
            at("M", off(to, -radius_ - 9, 4));
            at("L", off(to, -radius_ - 1, 0));
            at("L", off(to, -radius_ - 9, -4));
        }
    }

    /// The disc holds the label if that is short, or else the name. What it cannot hold stands below it.
    void node(const Panel::Node& node, Point centre, bool marks_part)
    {
        const bool holds_label = !node.label.empty() && length_of(node.label) <= longest_inside;
        const bool holds_name = !holds_label && length_of(node.name) <= longest_inside;
        const std::string both = node.label.empty() ? node.name : node.name + ": " + node.label;
        out_ << R"(<g class="vertex)" << (node.colour ? " marked" : "") << R"("><title>)"
             << as_text(both, 1000) << R"(</title><circle cx=")" << centre.x << R"(" cy=")" << centre.y
             << R"(" r=")" << radius_ << R"(" fill=")" << (node.colour ? fill_of(*node.colour) : "#f1f3f5")
             << R"(" stroke=")"
             << (!node.colour ? plain_stroke
                 : marks_part ? marked_stroke
                              : "#374151")
             << R"(" stroke-width=")" << radius_ / 9 << "\"/>";
        if (radius_ < least_radius_for_text) {
            out_ << "</g>\n";
            return;
        }
        const char* const ink = node.colour ? "#111827" : "#5b6470";
        if (const std::string& inside = holds_label ? node.label : node.name; holds_label || holds_name)
            text(centre, as_text(inside, longest_inside), length_of(inside) < longest_inside ? 11 : 9, ink);
        if (const std::string& rest = holds_label  ? node.name
                                      : holds_name ? node.label
                                                   : both;
            !rest.empty()) {
            const double width = 6.2 * static_cast<double>(std::min(length_of(rest), longest_name + 1));
            out_ << R"(<rect x=")" << centre.x - width / 2 << R"(" y=")" << centre.y + radius_ + 2
                 << R"(" width=")" << width << R"(" height="12" rx="3" fill="white" opacity="0.8"/>)";
            text({centre.x, centre.y + radius_ + 8}, as_text(rest, longest_name), 10, ink);
        }
        out_ << "</g>\n";
    }

    std::ostringstream out_;
    double radius_ = 0;
};

} // namespace

std::string to_svg(std::span<const Panel> panels, const std::string& caption)
{
    const std::vector<Box> boxes(panels.begin(), panels.end());
    double used = 0;
    double tallest = 0;
    for (const Box& box : boxes) {
        used += box.width;
        tallest = std::max(tallest, box.high.y - box.low.y);
    }
    const double width = std::max(used, 1.1 * letter_width * static_cast<double>(length_of(caption) + 4));
    const double height = tallest + 2 * (margin + heading);

    Canvas canvas(width, height);
    double left = (width - used) / 2;
    for (std::size_t i = 0; i < panels.size(); left += boxes[i++].width) {
        const Box& box = boxes[i];
        const double middle = left + box.width / 2;
        canvas.text({middle, heading}, as_text(panels[i].title, longest_title), 13, "#475569");
        canvas.panel(panels[i],
                     {middle - (box.low.x + box.high.x) / 2, (height - box.low.y - box.high.y) / 2});
    }
    canvas.text({width / 2, height - heading}, as_text(caption, caption.size()), 14, "#111827");
    return canvas.finish();
}

} // namespace gss::draw
