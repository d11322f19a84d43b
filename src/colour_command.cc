#include "gss/colouring.hh"
#include "src/commands.hh"
#include "src/reading.hh"
#include "src/solving.hh"

namespace gss::cli {

namespace {

int run_colour(const Arguments& arguments)
{
    Solving solving(arguments);
    auto options = solving.options<ColouringOptions>();
    options.decide = arguments.count("decide");
    options.export_to = arguments.text("export");
    options.model = solving.model();
    Report& report = solving.report();
    report.add_text("file", arguments.operands[0]);

    ColouringResult result;
    const std::optional<Graph> graph = solving.read_one();
    if (graph) {
        solving.drawing().place(*graph);
        options.limits = solving.begin_search();
        result = minimum_colouring(*graph, options);
    }
    solving.add_outcome(result);
    report.add_number("nodes", result.nodes);
    if (graph) {
        const ColouringClaim answer{options.decide, result.status, result.colouring, result.lower_bound};
        add_colouring(report, *graph, answer);
        solving.drawing().show_colouring(*graph, result.colouring, draw::caption_of(answer));
    }
    if (arguments.has("export") && result.status == Status::aborted)
        notice("notice: the run was stopped, so it may have exported nothing");
    else if (arguments.has("export") && result.status == Status::solved &&
             (options.decide || result.colours == 0))
        notice("notice: there is nothing to refute, so only the formula is exported");
    solving.finish(result.verified);
    return 0;
}

} // namespace

Command colour_command()
{
    return {.name = "colour",
            .summary = "colour a graph with the fewest colours",
            .operands = "GRAPH",
            .least_operands = 1,
            .most_operands = 1,
            .details = "Finds the chromatic number of the graph in the file GRAPH, and a colouring with that "
                       "many colours.",
            .examples = {"instances/mycielski5.clq --verify",
                         "instances/mycielski5.clq --decide 4 --export four"},
            .options = with_reading_options(
                {{"decide", "K", "ask only whether K colours suffice"},
                 {"export", "NAME",
                  "write the refuted formula to NAME.cnf, and its proof to NAME.drat and NAME.lrat"},
                 timeout_option,
                 prove_option,
                 verify_option,
                 verbose_proofs_option,
                 model_option,
                 draw_option,
                 coordinates_option,
                 json_option,
                 seed_option,
                 threads_option}),
            .run = run_colour};
}

} // namespace gss::cli
