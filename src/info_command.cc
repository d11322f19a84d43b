#include "gss/formats/read.hh"
#include "gss/graph/data.hh"
#include "src/commands.hh"
#include "src/reading.hh"
#include "src/report.hh"

namespace gss::cli {

namespace {

int run_info(const Arguments& arguments)
{
    const formats::GraphFile file = formats::read_file(arguments.operands[0], read_options_of(arguments));
    const Graph& graph = file.graph;
    const Source& source = graph.source();
    Report report;
    report.add_text("file", arguments.operands[0]);
    report.add_text("format", source.format);
    report.add_text("compression", file.compression == formats::Compression::gzip   ? "gzip"
                                   : file.compression == formats::Compression::zstd ? "zstd"
                                                                                    : "none");
    report.add_text("encoding", file.encoding.empty() ? "binary" : file.encoding);
    report.add_number("record", source.record);
    report.add_number("title_lines", source.title_lines);
    report.add_truth("header", source.header);
    report.add_number("vertices", graph.vertex_count());
    report.add_number("edges", graph.edge_count() - file.two_way_edges);
    report.add_truth("directed", graph.directed());
    report.add_truth("mixed", file.two_way_edges > 0);
    report.add_number("loops", graph.loop_count());
    report.add_truth("names", graph.named());
    report.add_truth("vertex_labels", graph.has_vertex_labels());
    report.add_truth("edge_labels", graph.has_edge_labels());
    report.add_truth("weights", has_weights(graph));
    report.print(arguments.has("json"));
    return 0;
}

} // namespace

Command info_command()
{
    return {.name = "info",
            .summary = "say how a file is read, and what it holds",
            .operands = "GRAPH",
            .least_operands = 1,
            .most_operands = 1,
            .details = "Reads the file GRAPH, or standard input for '-', as the solvers do. It prints the "
                       "format and the\n"
                       "graph's size, and says on standard error what was assumed, merged or dropped.",
            .examples = {"instances/aspirin.mol"},
            .options = with_reading_options({json_option}),
            .run = run_info};
}

} // namespace gss::cli
