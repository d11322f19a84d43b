#include "gss/read.hh"

#include "gss/formats/arg.hh"
#include "gss/formats/csv.hh"
#include "gss/formats/decode.hh"
#include "gss/formats/detect.hh"
#include "gss/formats/dimacs.hh"
#include "gss/formats/lad.hh"
#include "gss/formats/sdf.hh"
#include "gss/formats/table.hh"
#include "gss/graph/data.hh"
#include "gss/io/text.hh"

#include <algorithm>

namespace gss {

using formats::Family;
using formats::Format;
using formats::Reading;

namespace {

/// Null for `auto`.
const Format* format_named(const std::string& name)
{
    if (name == "auto")
        return nullptr;
    const auto* const format = std::ranges::find(formats::all_formats, name, &Format::name);
    if (format == formats::all_formats.end())
        throw InputError("the format '" + io::excerpt(name) +
                         "' is not one of: " + formats::format_names.data());
    return format;
}

/// Leaves `input` decoded if the family is one of text.
Family choose_family(const std::filesystem::path& path, const Format* named, formats::Input& input,
                     run::Watch& watch)
{
    const std::optional<Family> known = named != nullptr ? named->family : formats::family_by_name(path);
    if (known ? *known == Family::arg : formats::is_arg(path, input))
        return Family::arg;
    input = formats::decode_text(std::move(input), watch);
    return known ? *known : formats::family_of_text(input);
}

void read_family(Family family, const Format* named, const ReadOptions& options, formats::Input& input,
                 Reading& reading)
{
    Source& source = reading.parts.source;
    source.format = (named != nullptr ? *named : formats::formats_of(family).front()).name;
    if (family != Family::sdf && options.record.value_or(1) > 1)
        throw InputError(about(source, "there is no record " + std::to_string(*options.record) +
                                           ": a file in the format " + source.format + " holds one graph"));
    switch (family) {
    case Family::dimacs:
        return formats::read_dimacs(input, reading);
    case Family::lad:
        return formats::read_lad(input, reading, named);
    case Family::csv:
        return formats::read_csv(input, reading,
                                 named != nullptr ? options.header.value_or(false) : options.header);
    case Family::arg:
        return formats::read_arg(input, reading, named);
    case Family::sdf:
        return formats::read_sdf(input, reading, options.record, options.hydrogens);
    }
}

void parse(const std::filesystem::path& path, const ReadOptions& options, Reading& reading, run::Watch& watch)
{
    const Format* const named = format_named(options.format);
    if (options.record == 0U)
        throw InputError("there is no record 0: records count from 1");
    std::optional<formats::Input> input;
    try {
        input = formats::open_input(path, watch);
        read_family(choose_family(path, named, *input, watch), named, options, *input, reading);
    }
    catch (const formats::Malformed& error) {
        const std::uint64_t line = error.line != 0 || !input ? error.line : input->line_number();
        const std::string place = error.byte ? " byte " + std::to_string(*error.byte)
                                             : std::to_string(std::max<std::uint64_t>(line, 1));
        throw InputError(reading.parts.source.file + ":" + place + ": " + error.cause);
    }
}

} // namespace

Graph read_graph(const std::filesystem::path& path, const ReadOptions& options)
{
    run::Watch watch(options.limits);
    Reading reading;
    reading.parts.source.file = path == "-" ? "standard input" : path.string();
    try {
        parse(path, options, reading, watch);
        const std::size_t listed = reading.parts.edges.size();
        Graph graph = build_graph(std::move(reading.parts), watch, reading.label_clash);
        if (listed > graph.edge_count() && !reading.repeats_are_usual)
            reading.notices.push_back(
                "repeated edges are merged: " + std::to_string(listed - graph.edge_count()) + " of " +
                std::to_string(listed));
        if (options.notice)
            for (const std::string& notice : reading.notices)
                options.notice(about(graph.source(), notice));
        return graph;
    }
    catch (const run::Stopped&) {
        throw ReadStopped(reading.declared_vertices);
    }
}

} // namespace gss
