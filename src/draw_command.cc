#include "gss/clique.hh"
#include "gss/colouring.hh"
#include "gss/mcs.hh"
#include "gss/subgraph.hh"
#include "src/commands.hh"
#include "src/console.hh"
#include "src/drawing.hh"
#include "src/progress_line.hh"
#include "src/reading.hh"
#include "src/stored_solution.hh"

namespace gss::cli {

namespace {

enum class Mark { clique, colouring, common, embedding, none };

Mark mark_of(const Arguments& arguments)
{
    const bool has_two = arguments.operands.size() == 2;
    if (arguments.has("mark") && arguments.has("solution"))
        throw InputError("--mark contradicts --solution");
    const std::string name = arguments.text("mark", has_two ? "common" : "clique");
    const Mark mark = parse_choice<Mark>(name, "--mark",
                                         {{"clique", Mark::clique},
                                          {"colouring", Mark::colouring},
                                          {"common", Mark::common},
                                          {"embedding", Mark::embedding},
                                          {"none", Mark::none}});
    if (mark != Mark::none && (mark == Mark::clique || mark == Mark::colouring) == has_two)
        throw InputError("--mark " + name + (has_two ? " needs one graph, not two" : " needs two graphs"));
    return mark;
}

void show_found(Mark mark, const std::vector<Graph>& graphs, const Limits& limits, Drawing& drawing)
{
    const OnProgress line = progress_line();
    if (mark == Mark::clique) {
        const CliqueResult found = maximum_clique(graphs[0], {.limits = limits, .on_progress = line});
        drawing.show(graphs[0], found.clique,
                     draw::caption_of(CliqueClaim{.status = found.status, .clique = found.clique}));
    }
    else if (mark == Mark::colouring) {
        const ColouringResult found = minimum_colouring(graphs[0], {.limits = limits, .on_progress = line});
        drawing.show_colouring(
            graphs[0], found.colouring,
            draw::caption_of(ColouringClaim{.status = found.status, .colouring = found.colouring}));
    }
    else if (mark == Mark::common) {
        const McsResult found =
            maximum_common_subgraph(graphs[0], graphs[1], {.limits = limits, .on_progress = line});
        drawing.show(graphs[0], graphs[1], found.mapping,
                     draw::caption_of(McsClaim{.status = found.status, .mapping = found.mapping}));
    }
    else if (mark == Mark::embedding) {
        const SubgraphResult found =
            find_subgraph(graphs[0], graphs[1], {.limits = limits, .on_progress = line});
        drawing.show(graphs[0], graphs[1], found.mapping,
                     draw::caption_of(SubgraphClaim{.status = found.status, .mapping = found.mapping}));
    }
    else if (graphs.size() == 1)
        drawing.show(graphs[0], {}, "");
    else
        drawing.show(graphs[0], graphs[1], {}, "");
}

int run_draw(const Arguments& arguments)
{
    constexpr double default_seconds = 10;
    const Mark mark = mark_of(arguments);
    const double seconds = arguments.amount("timeout").value_or(default_seconds);
    Drawing drawing(arguments.text("output", "-"), arguments);
    std::vector<Graph> graphs;
    graphs.reserve(arguments.operands.size());
    for (const std::string& path : arguments.operands)
        graphs.push_back(read_graph(path, read_options_of(arguments, graphs.empty() ? "first" : "second")));

    drawing.place(graphs[0]);
    Limits limits{.stop = &catch_interrupts().first};
    if (seconds > 0)
        limits.time = std::chrono::duration<double>(seconds);
    if (arguments.has("solution"))
        show_stored(arguments.text("solution"), graphs, drawing);
    else
        show_found(mark, graphs, limits, drawing);
    drawing.write();
    return 0;
}

} // namespace

Command draw_command()
{
    return {.name = "draw",
            .summary = "draw a graph with its clique, or two with their common part",
            .operands = "GRAPH [SECOND]",
            .least_operands = 1,
            .most_operands = 2,
            .details =
                "Draws GRAPH with a largest clique marked, or two graphs side by side with a largest common\n"
                "subgraph. A large graph is cut to the solution's neighbourhood. It needs Graphviz.",
            .examples = {"instances/keller4.clq --output keller4.svg",
                         "instances/aspirin.mol instances/paracetamol.mol --output common.svg"},
            .options = with_reading_options(
                {{"output", "FILE", "the SVG file; without it, standard output"},
                 {"mark", "WHAT", "what to find and mark: clique, colouring, common, embedding or none"},
                 coordinates_option,
                 {"solution", "FILE", "mark the solution in this JSON result or manifest instead"},
                 {"timeout", "SECONDS", "mark the best found in this time (default 10); 0 is no limit"},
                 first_format_option,
                 second_format_option,
                 first_record_option,
                 second_record_option}),
            .run = run_draw};
}

} // namespace gss::cli
