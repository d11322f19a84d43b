#include "gss/clique.hh"
#include "gss/io/text.hh"
#include "src/commands.hh"
#include "src/reading.hh"
#include "src/solving.hh"

namespace gss::cli {

namespace {

CliqueOrder order_of(const Arguments& arguments)
{
    const std::string name = arguments.text("order", arguments.has("input-order") ? "input" : "auto");
    if (arguments.has("input-order") && name != "input")
        throw InputError("--input-order contradicts --order " + io::excerpt(name));
    using enum CliqueOrder;
    return parse_choice<CliqueOrder>(
        name, "--order",
        {{"auto", automatic}, {"degeneracy", degeneracy}, {"colouring", colouring}, {"input", input}});
}

void accept_glasgow_tuning(const Arguments& arguments)
{
    if (const std::string name = arguments.text("colour-ordering", "colour");
        name != "colour" && name != "singletons-first" && name != "sorted")
        throw InputError("--colour-ordering must be colour, singletons-first or sorted, not '" +
                         io::excerpt(name) + "'");
    parse_count(arguments.text("restarts-constant", "0"), "--restarts-constant");
    parse_amount(arguments.text("geometric-restarts", "0"), "--geometric-restarts");
}

int run_clique(const Arguments& arguments)
{
    Solving solving(arguments);
    accept_glasgow_tuning(arguments);
    auto options = solving.options<CliqueOptions>();
    options.decide = arguments.count("decide");
    options.complement = arguments.has("complement");
    options.model = solving.model();
    options.order = order_of(arguments);
    Report& report = solving.report();
    report.add_text("file", arguments.operands[0]);

    CliqueResult result;
    Graph graph;
    try {
        graph = solving.read(arguments.operands[0]);
        if (graph.loop_count() > 0)
            notice("notice: " + graph.source().file +
                   ": loops are ignored: " + std::to_string(graph.loop_count()));
        options.limits = solving.begin_search();
        result = maximum_clique(graph, options);
    }
    catch (const ReadStopped& stopped) {
        result.upper_bound = stopped.vertices().value_or(Graph::max_vertices);
        notice("notice: stopped before the graph had been read");
    }

    solving.add_outcome(result);
    report.add_number("nodes", result.nodes);
    add_clique(report, graph, result.status, result.clique, result.upper_bound);
    solving.finish(result.verified);
    return 0;
}

} // namespace

Command clique_command()
{
    return {.name = "clique",
            .summary = "find a maximum clique",
            .operands = "GRAPH",
            .least_operands = 1,
            .most_operands = 1,
            .details = "Finds a maximum clique of the graph in the file GRAPH, or on standard input for '-'.",
            .options = with_reading_options(
                {{"decide", "K", "ask only whether there is a clique of at least K vertices"},
                 {"complement", nullptr, "work on the complement, and so find an independent set"},
                 timeout_option,
                 prove_option,
                 verify_option,
                 verbose_proofs_option,
                 model_option,
                 json_option,
                 seed_option,
                 {"order", "ORDER", "auto (the default), degeneracy, colouring or input"},
                 {"input-order", nullptr, "the same as --order input"},
                 tuning_option("colour-ordering", "NAME"),
                 tuning_option("restarts-constant", "N"),
                 tuning_option("geometric-restarts", "X")}),
            .operand_options = {"graph-file"},
            .run = run_clique};
}

} // namespace gss::cli
