#include "src/reading.hh"

#include "gss/io/text.hh"
#include "src/console.hh"

namespace gss::cli {

ReadOptions read_options_of(const Arguments& arguments, const std::string& which)
{
    const auto in_force = [&](const std::string& shared) {
        const std::string own = which + "-" + shared;
        return arguments.has(own) ? own : shared;
    };
    ReadOptions options{.format = arguments.text(in_force("format"), "auto"),
                        .notice = [](const std::string& line) { notice("notice: " + line); },
                        .record = arguments.count(in_force("record")),
                        .hydrogens = arguments.has("hydrogens")};
    if (options.record == 0U)
        throw InputError("--" + in_force("record") + " counts from 1, so it cannot be 0");
    if (arguments.has("header")) {
        const std::string answer = arguments.text("header");
        if (answer != "yes" && answer != "no")
            throw InputError("--header must be yes or no, not '" + io::excerpt(answer) + "'");
        options.header = answer == "yes";
    }
    return options;
}

Graph read_as_recorded(const std::string& path, const ReadOptions& asked, const Source& recorded)
{
    ReadOptions options = asked;
    options.hydrogens = asked.hydrogens || recorded.hydrogens;
    const std::uint64_t record = asked.record.value_or(recorded.record);
    if (asked.format == recorded.format)
        options.record = record;
    if (asked.format != "auto" || recorded.format.empty())
        return read_graph(path, options);

    ReadOptions as_recorded = options;
    as_recorded.format = recorded.format;
    as_recorded.header = asked.header.value_or(recorded.header);
    as_recorded.record = record;
    try {
        return read_graph(path, as_recorded);
    }
    catch (const InputError&) {
        if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored))
            throw;
        options.record = asked.record.value_or(1);
        Graph graph = read_graph(path, options);
        // The format was right after all, so the fault is in the record, and the first is no stand-in for it.
        if (graph.source().format == recorded.format && graph.source().record != record)
            throw;
        return graph;
    }
}

void notice_lone_labels(const Graph& one, const Graph& other)
{
    const auto warn = [&](const std::string& what) {
        notice("notice: only " + one.source().file + " has " + what +
               " labels; a missing label counts as a label of its own");
    };
    if (one.has_vertex_labels() && !other.has_vertex_labels() && other.vertex_count() > 0)
        warn("vertex");
    if (one.has_edge_labels() && !other.has_edge_labels() && other.edge_count() > 0)
        warn("edge");
}

} // namespace gss::cli
