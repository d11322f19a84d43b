#include "src/graph_output.hh"

#include "gss/error.hh"
#include "gss/writers/write.hh"
#include "src/console.hh"

namespace gss::cli {

void output_graph(const Graph& graph, const Arguments& arguments, const std::string& comment)
{
    const std::string path = arguments.text("output", "-");
    const std::string name = path == "-" ? "standard output" : path;
    const writers::WriteOptions options{
        .format = formats::format_named(arguments.text("to", "auto")),
        .comment = comment,
        .notice = [&](const std::string& line) { notice("notice: " + name + ": " + line); }};
    if (path == "-") {
        run::Watch unlimited;
        StandardOutput out;
        return writers::write_graph(graph, options, out, unlimited);
    }
    run::Watch watch({.stop = &catch_interrupts().first});
    if (!run::completes([&] { writers::write_graph(graph, options, path, watch); }))
        throw MachineError(path + ": interrupted, and not written");
}

} // namespace gss::cli
