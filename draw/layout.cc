#include "draw/layout.hh"

#include "gss/error.hh"
#include "gss/io/output_file.hh"
#include "gss/io/process.hh"
#include "gss/io/text.hh"

#include <cmath>
#include <locale>
#include <sstream>

namespace gss::draw {

namespace {

constexpr double pixels_per_inch = 72;

std::string dot_text(const Panel& panel, double reach)
{
    std::ostringstream dot;
    dot.imbue(std::locale::classic());
    dot << std::fixed
        << "strict graph { overlap=false; overlap_scaling=0; splines=false; start=1; sep=\"+6\";\n"
        << "node [shape=circle, fixedsize=true, width=0.42, label=\"\"];\n";
    for (std::size_t i = 0; i < panel.nodes.size(); ++i) {
        const Panel::Node& node = panel.nodes[i];
        dot << i;
        if (node.is_pinned)
            dot << " [pos=\"" << node.place.x / pixels_per_inch << "," << node.place.y / pixels_per_inch
                << "!\"]";
        dot << ";\n";
    }

    // Where nodes have many neighbours, short edges would pull them into a heap.
    const double degree =
        2 * static_cast<double>(panel.links.size()) / static_cast<double>(panel.nodes.size());
    const double length = edge_length * std::sqrt(std::max(degree / 2.5, 1.0));
    for (const Panel::Link& link : panel.links) {
        const bool touches_pin = panel.nodes[link.from].is_pinned || panel.nodes[link.to].is_pinned;
        if (link.from != link.to)
            dot << link.from << " -- " << link.to
                << " [len=" << std::max(length, touches_pin ? reach : 0) / pixels_per_inch << "];\n";
    }
    return dot.str() + "}\n";
}

/// Removing overlaps may also shrink a small graph, until its arrows and names have no room.
void stretch(Panel& panel)
{
    double total = 0;
    double wanted = 0;
    for (const Panel::Link& link : panel.links) {
        const Panel::Node& from = panel.nodes[link.from];
        const Panel::Node& to = panel.nodes[link.to];
        total += std::hypot(from.place.x - to.place.x, from.place.y - to.place.y);
        wanted += link.from == link.to ? 0 : edge_length * (link.is_arc || from.name.size() > 4 ? 1.4 : 0.8);
    }
    if (total > 0 && total < wanted)
        for (Panel::Node& node : panel.nodes)
            node.place = {node.place.x * wanted / total, node.place.y * wanted / total};
}

} // namespace

std::filesystem::path find_graphviz()
{
    std::filesystem::path found = io::find_program("neato");
    if (found.empty())
        throw MachineError("cannot draw: Graphviz's neato is not on the PATH. Install it, on Debian with "
                           "'apt install graphviz'");
    return found;
}

void lay_out(Panel& panel, double reach, run::Watch& watch)
{
    const std::filesystem::path program = find_graphviz();
    if (panel.nodes.empty())
        return;
    const io::TemporaryFolder folder;
    io::OutputFile input(folder.path() / "graph.gv");
    input.write(dot_text(panel, reach));
    input.commit();

    std::size_t placed = 0;
    std::string complaint;
    const auto hear = [&](std::string_view line) {
        std::istringstream words{std::string(line)};
        words.imbue(std::locale::classic());
        std::string kind;
        std::size_t i = 0;
        Point place;
        if (words >> kind >> i >> place.x >> place.y && kind == "node" && i < panel.nodes.size()) {
            panel.nodes[i].place = {place.x * pixels_per_inch, place.y * pixels_per_inch};
            ++placed;
        }
        else if (complaint.empty() && kind != "graph" && kind != "edge" && kind != "stop")
            complaint = ": " + io::excerpt(line, 200);
    };
    const io::Exit exit = io::run_process({program, "-Tplain", input.path()}, hear, watch);
    // A Graphviz that cannot remove overlaps complains and fails, but its layout is whole.
    if (exit.signal != 0 || placed != panel.nodes.size())
        throw MachineError(program.string() + ": it gave no layout" + complaint);
    stretch(panel);
}

} // namespace gss::draw
