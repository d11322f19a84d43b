#include "gss/graph/data.hh"
#include "src/commands.hh"
#include "src/graph_output.hh"
#include "src/reading.hh"

namespace gss::cli {

namespace {

int run_convert(const Arguments& given)
{
    Arguments arguments = given;
    if (arguments.operands.size() == 2) {
        if (arguments.has("output"))
            throw InputError("the output is named twice: by --output, and after the graph");
        arguments.options["output"] = {arguments.operands[1]};
    }
    const std::string output = arguments.text("output", "-");
    if (output == "-" && !arguments.has("to"))
        throw InputError(
            "name the new file with --output FILE, or the format for standard output with --to F");
    const Graph graph = read_graph(arguments.operands[0], read_options_of(arguments));
    if (output != "-" && is_file_of(graph.source(), output))
        throw InputError(output + ": the new file would overwrite the input graph");
    output_graph(graph, arguments);
    return 0;
}

} // namespace

Command convert_command()
{
    return {
        .name = "convert",
        .summary = "write a graph in another format",
        .operands = "GRAPH [FILE]",
        .least_operands = 1,
        .most_operands = 2,
        .details =
            "Reads GRAPH, and writes it to FILE, whose extension gives the format; a further .gz or .zst\n"
            "compresses it. What the new format cannot hold is said on standard error.",
        .examples = {"instances/aspirin.mol aspirin.graphml", "instances/keller4.clq --to graph6"},
        .options = with_reading_options({output_option, to_option}),
        .run = run_convert};
}

} // namespace gss::cli
