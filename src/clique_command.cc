#include "gss/clique.hh"
#include "gss/graph/data.hh"
#include "gss/io/text.hh"
#include "src/commands.hh"
#include "src/reading.hh"
#include "src/solving.hh"

#include <limits>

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

bool is_count(const Arguments& arguments)
{
    return arguments.has("maximal") || arguments.has("all-maximum") || arguments.has("print-all-solutions");
}

void refuse_mixed_questions(const Arguments& arguments)
{
    if (arguments.has("maximal") && arguments.has("all-maximum"))
        throw InputError("--maximal contradicts --all-maximum");
    if (is_count(arguments) && arguments.has("weighted"))
        throw InputError("--weighted finds one clique, so it cannot count or list them");
    if (is_count(arguments) && arguments.has("decide"))
        throw InputError("--decide finds one clique; to count those of at least some size, use --min-size");
    if (!is_count(arguments) && arguments.has("min-size"))
        throw InputError("--min-size needs --maximal or --all-maximum");
    if ((is_count(arguments) || arguments.has("weighted")) && order_of(arguments) != CliqueOrder::automatic)
        notice("notice: the order has no effect on a count, or with weights");
}

template <class Options>
Options options_for(const Arguments& arguments, const Solving& solving)
{
    auto options = solving.options<Options>();
    options.complement = arguments.has("complement");
    options.model = solving.model();
    return options;
}

/// Reads the graph, and calls `solve` with the limits that are left. If the reading is stopped instead, it
/// returns the most vertices that the graph can have.
template <class Solve>
std::optional<std::size_t> read_and_solve(const Arguments& arguments, Solving& solving, Graph& graph,
                                          const Solve& solve)
{
    try {
        graph = solving.read(arguments.operands[0]);
    }
    catch (const ReadStopped& stopped) {
        notice("notice: stopped before the graph had been read");
        return stopped.vertices().value_or(Graph::max_vertices);
    }
    notice_loops(graph);
    solve(solving.begin_search());
    return {};
}

bool find_largest(const Arguments& arguments, Solving& solving)
{
    auto options = options_for<CliqueOptions>(arguments, solving);
    options.decide = arguments.count("decide");
    options.order = order_of(arguments);
    options.symmetry = !arguments.has("no-symmetry");
    Graph graph;
    CliqueResult result;
    const auto unread = read_and_solve(arguments, solving, graph, [&](const Limits& limits) {
        options.limits = limits;
        result = solving.solve([&](const auto&... how) { return maximum_clique(graph, options, how...); });
    });
    solving.add_outcome(result);
    solving.report().add_number("nodes", result.nodes);
    add_clique(solving.report(), graph, result.status, result.clique, unread.value_or(result.upper_bound));
    if (!unread)
        solving.drawing().show(
            graph, result.clique,
            draw::caption_of(CliqueClaim{options.complement, options.decide, result.status, result.clique}));
    return result.verified;
}

bool find_heaviest(const Arguments& arguments, Solving& solving)
{
    auto options = options_for<WeightedCliqueOptions>(arguments, solving);
    options.decide = arguments.count("decide");
    Graph graph;
    WeightedCliqueResult result{.upper_bound = std::numeric_limits<std::int64_t>::max()};
    const auto unread = read_and_solve(arguments, solving, graph, [&](const Limits& limits) {
        if (graph.vertex_count() > 0 && !has_weights(graph))
            notice("notice: " + graph.source().file + ": every vertex weighs 1");
        options.limits = limits;
        result =
            solving.solve([&](const auto&... how) { return maximum_weight_clique(graph, options, how...); });
    });
    solving.add_outcome(result);
    solving.report().add_number("nodes", result.nodes);
    const WeightedCliqueClaim answer{options.complement, options.decide, result.status,
                                     result.clique,      result.weight,  result.upper_bound};
    add_weighted_clique(solving.report(), graph, answer);
    if (!unread)
        solving.drawing().show(graph, result.clique, draw::caption_of(answer));
    return result.verified;
}

bool count_all(const Arguments& arguments, Solving& solving)
{
    solving.expect_count();
    auto options = options_for<CliqueCountOptions>(arguments, solving);
    options.kind = arguments.has("maximal") ? CliqueKind::maximal : CliqueKind::maximum;
    options.min_size = arguments.count("min-size").value_or(0);
    Graph graph;
    Listing listing(solving.report(), arguments.has("json"));
    if (arguments.has("print-all-solutions"))
        options.on_solution = [&](std::span<const Vertex> clique) { listing.add_clique(graph, clique); };
    CliqueCountResult result;
    read_and_solve(arguments, solving, graph, [&](const Limits& limits) {
        options.limits = limits;
        result = solving.solve([&](const auto&... how) { return count_cliques(graph, options, how...); });
        listing.flush();
    });
    solving.add_outcome(result);
    solving.report().add_number("nodes", result.nodes);
    add_clique_count(solving.report(), result.status, result.sizes);
    return result.verified;
}

int run_clique(const Arguments& arguments)
{
    Solving solving(arguments);
    accept_glasgow_tuning(arguments);
    refuse_mixed_questions(arguments);
    solving.report().add_text("file", arguments.operands[0]);
    const auto answer = is_count(arguments)         ? count_all
                        : arguments.has("weighted") ? find_heaviest
                                                    : find_largest;
    const bool verified = answer(arguments, solving);
    solving.report().add_number("elapsed_us", solving.microseconds());
    solving.finish(verified);
    return 0;
}

} // namespace

Command clique_command()
{
    return {
        .name = "clique",
        .summary = "find a largest or heaviest clique, or count cliques",
        .operands = "GRAPH",
        .least_operands = 1,
        .most_operands = 1,
        .details = "Finds a maximum clique of the graph in the file GRAPH, or on standard input for '-'.",
        .examples = {"instances/keller4.clq --verify",
                     "instances/keller4.clq --prove proof --draw clique.svg",
                     "instances/keller4.clq --verify --pieces 8 --threads 2 --out run",
                     "instances/hamming6-4.clq --maximal --min-size 3 --json"},
        .options = with_reading_options(
            {{"decide", "K", "ask only whether there is a clique of at least K vertices, or of that weight"},
             {"weighted", nullptr, "find a clique of the greatest total vertex weight"},
             {"maximal", nullptr, "count the maximal cliques, by size"},
             {"all-maximum", nullptr, "count the largest cliques"},
             {"min-size", "K", "count only those of at least K vertices"},
             {"print-all-solutions", nullptr, "list them too; alone, it lists the largest"},
             {"complement", nullptr, "work on the complement, and so find an independent set"},
             timeout_option,
             prove_option,
             verify_option,
             verbose_proofs_option,
             model_option,
             pieces_option,
             disk_limit_option,
             out_option,
             compress_option,
             draw_option,
             json_option,
             seed_option,
             threads_option,
             {"no-symmetry", nullptr, "never look for automorphisms"},
             {"order", "ORDER", "auto (the default), degeneracy, colouring or input"},
             {"input-order", nullptr, "the same as --order input"},
             tuning_option("colour-ordering", "NAME"),
             tuning_option("restarts-constant", "N"),
             tuning_option("geometric-restarts", "X")}),
        .operand_options = {"graph-file"},
        .run = run_clique};
}

} // namespace gss::cli
