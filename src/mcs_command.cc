#include "gss/io/text.hh"
#include "gss/mcs.hh"
#include "src/commands.hh"
#include "src/reading.hh"
#include "src/solving.hh"

#include <tuple>

namespace gss::cli {

namespace {

McsMethod method_of(const Arguments& arguments)
{
    const std::string name = arguments.text("method", arguments.has("clique") ? "clique" : "auto");
    if (arguments.has("clique") && name != "clique")
        throw InputError("--clique contradicts --method " + io::excerpt(name));
    return parse_choice<McsMethod>(
        name, "--method",
        {{"auto", McsMethod::automatic}, {"split", McsMethod::split}, {"clique", McsMethod::clique}});
}

McsClaim answer_of(const McsOptions& options, const McsResult& result)
{
    return {options.connected, options.edges,  options.decide, options.count,
            result.status,     result.mapping, result.edges,   result.upper_bound};
}

int run_mcs(const Arguments& arguments)
{
    Solving solving(arguments);
    auto options = solving.options<McsOptions>();
    options.decide = arguments.count("decide");
    options.connected = arguments.has("connected");
    options.edges = arguments.has("edges");
    options.count = arguments.has("count-solutions") || arguments.has("print-all-solutions");
    options.method = method_of(arguments);
    if (options.count && !options.decide)
        throw InputError("counting or listing solutions needs --decide K, the least size that counts");
    if (options.count)
        solving.expect_count();
    Report& report = solving.report();

    McsResult result;
    Graph first;
    Graph second;
    try {
        std::tie(first, second) = solving.read_two("first", "second");
        notice_lone_labels(first, second);
        notice_lone_labels(second, first);
        Listing listing(report, arguments.has("json"));
        if (arguments.has("print-all-solutions"))
            options.on_solution = [&](const Mapping& mapping) {
                listing.add_mapping(first, second, mapping);
            };
        options.limits = solving.begin_search();
        result = solving.solve(
            [&](const auto&... how) { return maximum_common_subgraph(first, second, options, how...); });
        listing.flush();
        solving.drawing().show(first, second, result.mapping, draw::caption_of(answer_of(options, result)));
    }
    catch (const ReadStopped& stopped) {
        const std::size_t vertices = stopped.vertices().value_or(Graph::max_vertices);
        result.upper_bound = options.edges ? vertices * vertices : vertices;
        notice("notice: stopped before the graphs had been read");
    }

    solving.add_outcome(result);
    if (options.count)
        report.add_number("solution_count", result.solution_count);
    report.add_number("nodes", result.nodes);
    add_common_subgraph(report, first, second, answer_of(options, result));
    solving.finish(result.verified);
    return 0;
}

} // namespace

Command mcs_command()
{
    return {
        .name = "mcs",
        .summary = "find a maximum common subgraph",
        .operands = "FIRST SECOND",
        .least_operands = 2,
        .most_operands = 2,
        .details =
            "Finds a maximum common induced subgraph of the graphs in two files, one of which may be '-'\n"
            "for standard input. Labels, direction and loops must match. For molecules, try\n"
            "--edges --connected.",
        .examples = {"instances/aspirin.mol instances/paracetamol.mol --edges --connected --verify",
                     "instances/aspirin.mol instances/paracetamol.mol --draw common.svg"},
        .options = with_reading_options(
            {{"connected", nullptr, "the common subgraph must be connected"},
             {"edges", nullptr, "maximise common edges; the subgraph need not be induced"},
             {"decide", "K", "ask only whether there is one of at least K vertices, or edges"},
             {"count-solutions", nullptr, "count the mappings of at least the decided size"},
             {"print-all-solutions", nullptr, "list them too"},
             timeout_option,
             prove_option,
             verify_option,
             verbose_proofs_option,
             first_format_option,
             second_format_option,
             first_record_option,
             second_record_option,
             pieces_option,
             disk_limit_option,
             out_option,
             compress_option,
             draw_option,
             json_option,
             seed_option,
             threads_option,
             {"method", "METHOD", "auto (the default), split or clique"},
             {"clique", nullptr, "the same as --method clique"}}),
        .operand_options = {"first-file", "second-file"},
        .run = run_mcs};
}

} // namespace gss::cli
