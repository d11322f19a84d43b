#include "gss/io/text.hh"
#include "gss/subgraph.hh"
#include "src/commands.hh"
#include "src/reading.hh"
#include "src/solving.hh"
#include "src/vertex_pairs.hh"

#include <algorithm>
#include <tuple>

namespace gss::cli {

namespace {

/// All of it that does not name vertices.
SubgraphQuestion question_of(const Arguments& arguments)
{
    const bool is_local = arguments.has("locally-injective");
    if (is_local && arguments.has("noninjective"))
        throw InputError("--noninjective contradicts --locally-injective");
    const auto counting = {"count-solutions", "enumerate", "print-all-solutions", "solution-limit"};
    return {.induced = arguments.has("induced"),
            .injectivity = is_local                        ? Injectivity::local
                           : arguments.has("noninjective") ? Injectivity::none
                                                           : Injectivity::injective,
            .count = std::ranges::any_of(counting, [&](const char* name) { return arguments.has(name); })};
}

int run_subgraph(const Arguments& arguments)
{
    Solving solving(arguments);
    auto options = solving.options<SubgraphOptions>();
    SubgraphQuestion& question = options.question = question_of(arguments);
    options.solution_limit = arguments.count("solution-limit");
    options.model = solving.model();
    if (question.count)
        solving.expect_count();
    Report& report = solving.report();

    SubgraphResult result;
    Graph pattern;
    Graph target;
    try {
        std::tie(pattern, target) = solving.read_two("pattern", "target");
        notice_lone_labels(pattern, target);
        question.pins = vertex_pairs(arguments, "pin", pattern, '=', target);
        question.pattern_less_than = vertex_pairs(arguments, "pattern-less-than", pattern, '<', pattern);
        question.target_occurs_less_than =
            vertex_pairs(arguments, "target-occurs-less-than", target, '<', target);
        for (const std::string which : {"pattern", "target"})
            if (const std::string option = which + "-automorphism-group-size"; arguments.has(option))
                report.add_text(which + "_automorphism_group_size", arguments.text(option));

        Listing listing(report, arguments.has("json"));
        if (arguments.has("print-all-solutions"))
            options.on_solution = [&](const Mapping& mapping) {
                listing.add_mapping(pattern, target, mapping);
            };
        options.limits = solving.begin_search();
        result = solving.solve(
            [&](const auto&... how) { return find_subgraph(pattern, target, options, how...); });
        listing.flush();
        solving.drawing().show(pattern, target, result.mapping,
                               draw::caption_of(SubgraphClaim{question, result.status, result.mapping}));
    }
    catch (const ReadStopped&) {
        notice("notice: stopped before the graphs had been read");
    }

    solving.add_outcome(result);
    if (question.count)
        report.add_number("solution_count", result.solution_count);
    report.add_number("nodes", result.nodes);
    report.add_number("propagations", result.propagations);
    add_embedding(report, pattern, target, {question, result.status, result.mapping});
    solving.finish(result.verified);
    return 0;
}

} // namespace

Command subgraph_command()
{
    return {
        .name = "subgraph",
        .summary = "find or count a pattern in a target",
        .operands = "PATTERN TARGET",
        .least_operands = 2,
        .most_operands = 2,
        .details =
            "Finds a one-to-one mapping of the graph in the file PATTERN into that in TARGET, under which\n"
            "edges land on edges. One of the files may be '-' for standard input. Direction, loops and\n"
            "the pattern's labels must be kept.",
        .examples = {"instances/hamming6-4.clq instances/keller4.clq --verify",
                     "instances/aspirin.mol instances/aspirin.mol --count-solutions"},
        .options = with_reading_options(
            {{"induced", nullptr, "non-edges must land on non-edges too"},
             {"noninjective", nullptr, "vertices may share an image"},
             {"locally-injective", nullptr, "only the neighbours of one vertex may not"},
             {"pin", "P=T", "the pattern's vertex P must go to T; may be repeated"},
             {"pattern-less-than", "V<W", "V's image must come before W's; may be repeated"},
             {"target-occurs-less-than", "V<W",
              "W may be an image only if V is that of an earlier vertex; may be repeated"},
             {"count-solutions", nullptr, "count the mappings"},
             {"print-all-solutions", nullptr, "list them too"},
             {"solution-limit", "N", "count, and stop after N"},
             timeout_option,
             prove_option,
             verify_option,
             verbose_proofs_option,
             model_option,
             pattern_format_option,
             target_format_option,
             pattern_record_option,
             target_record_option,
             pieces_option,
             disk_limit_option,
             out_option,
             compress_option,
             draw_option,
             json_option,
             seed_option,
             threads_option,
             {"parallel", nullptr, "the same as --threads 0"},
             {"enumerate", nullptr, "the same as --count-solutions"},
             {"pattern-automorphism-group-size", "N", "only printed, as by the Glasgow solver"},
             {"target-automorphism-group-size", "N", "only printed, as by the Glasgow solver"},
             tuning_option("triggered-restarts"),
             tuning_option("delay-thread-creation"),
             tuning_option("restarts", "NAME"),
             tuning_option("geometric-multiplier", "X"),
             tuning_option("geometric-constant", "X"),
             tuning_option("restart-interval", "N"),
             tuning_option("restart-minimum", "N"),
             tuning_option("luby-constant", "N"),
             tuning_option("value-ordering", "NAME"),
             tuning_option("no-clique-detection"),
             tuning_option("no-supplementals"),
             tuning_option("no-nds"),
             tuning_option("distance3"),
             tuning_option("k4"),
             tuning_option("n-exact-path-graphs", "N"),
             tuning_option("decomposition"),
             tuning_option("cliques"),
             tuning_option("cliques-on-supplementals"),
             tuning_option("shape", "FILE"),
             tuning_option("shape-count", "N"),
             tuning_option("shape-injective", "N")}),
        .operand_options = {"pattern-file", "target-file"},
        .run = run_subgraph};
}

} // namespace gss::cli
