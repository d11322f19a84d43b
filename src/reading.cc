#include "src/reading.hh"

#include "gss/formats/read.hh"
#include "gss/formats/recorded.hh"
#include "gss/io/text.hh"
#include "src/commands.hh"
#include "src/console.hh"

namespace gss::cli {

namespace {

/// What the options call the graph at that place. Either name serves for any certificate.
std::string role_of(const Arguments& arguments, std::size_t place)
{
    const std::string role = place == 0 ? "pattern" : "target";
    return arguments.has(role + "-format") || arguments.has(role + "-record") ? role
           : place == 0                                                       ? "first"
                                                                              : "second";
}

} // namespace

std::vector<Option> with_reading_options(std::vector<Option> options)
{
    options.insert(options.end(),
                   {{"format", "F", formats::format_names.data()},
                    {"record", "N", "which graph to read of a file of many, from 1"},
                    {"header", "yes|no", "whether the first row of an edge list or CSV file is a header"},
                    {"title-lines", "N", "how many lines come before that table"},
                    {"vertex-label", "WHERE", "the attribute or column that labels the vertices, or none"},
                    {"edge-label", "WHERE", "the attribute or column that labels the edges, or none"},
                    {"weight", "WHERE", "the attribute or column that holds weights, or none"},
                    {"hydrogens", nullptr, "keep the hydrogens that a molecule's file lists"},
                    {"encoding", "NAME", "the code page of a file that is not Unicode, such as CP1251"},
                    {"ignore-edge-count", nullptr, "read a file that has fewer edges than it declares"}});
    return options;
}

ReadOptions read_options_of(const Arguments& arguments, const std::string& which)
{
    const auto in_force = [&](const std::string& shared) {
        const std::string own = which + "-" + shared;
        return arguments.has(own) ? own : shared;
    };
    ReadOptions options{.format = arguments.text(in_force("format"), "auto"),
                        .notice = [](const std::string& line) { notice("notice: " + line); },
                        .record = arguments.count(in_force("record")),
                        .hydrogens = arguments.has("hydrogens"),
                        .title_lines = arguments.count("title-lines"),
                        .vertex_label = arguments.text("vertex-label"),
                        .edge_label = arguments.text("edge-label"),
                        .weight = arguments.text("weight"),
                        .encoding = arguments.text("encoding"),
                        .ignore_edge_count = arguments.has("ignore-edge-count")};
    if (options.record == 0U)
        throw InputError("--" + in_force("record") + " counts from 1, so it cannot be 0");
    if (arguments.has("header"))
        options.header =
            parse_choice<bool>(arguments.text("header"), "--header", {{"yes", true}, {"no", false}});
    return options;
}

std::vector<Option> with_certificate_options(std::vector<Option> options)
{
    options.insert(options.end(), {first_format_option, second_format_option, pattern_format_option,
                                   target_format_option, first_record_option, second_record_option,
                                   pattern_record_option, target_record_option, json_option});
    return with_reading_options(std::move(options));
}

std::vector<Graph> read_certified_graphs(const Arguments& arguments, const proof::Manifest& manifest)
{
    const std::vector<proof::Input>& inputs = manifest.inputs;
    std::vector<Graph> graphs;
    for (std::size_t i = 0; i + 1 < arguments.operands.size(); ++i)
        graphs.push_back(formats::read_as_recorded(arguments.operands[i + 1],
                                                   read_options_of(arguments, role_of(arguments, i)),
                                                   i < inputs.size() ? inputs[i].source : Source{}));
    return graphs;
}

std::string spelt_options(const Source& source)
{
    std::string words = "--format " + source.format;
    const auto add = [&](bool is_set, const char* option, const std::string& value = "") {
        if (is_set)
            words.append(" --").append(option).append(value.empty() ? "" : " ").append(io::excerpt(value));
    };
    add(source.record != 1, "record", std::to_string(source.record));
    add(source.header, "header", "yes");
    add(source.title_lines != 0, "title-lines", std::to_string(source.title_lines));
    add(!source.vertex_label.empty(), "vertex-label", source.vertex_label);
    add(!source.edge_label.empty(), "edge-label", source.edge_label);
    add(!source.weight.empty(), "weight", source.weight);
    add(source.hydrogens, "hydrogens");
    add(!source.encoding.empty(), "encoding", source.encoding);
    add(source.ignore_edge_count, "ignore-edge-count");
    return words;
}

void notice_loops(const Graph& graph)
{
    if (graph.loop_count() > 0)
        notice("notice: " + graph.source().file +
               ": loops are ignored: " + std::to_string(graph.loop_count()));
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
