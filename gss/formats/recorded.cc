#include "gss/formats/recorded.hh"

#include "gss/formats/read.hh"

namespace gss::formats {

Graph read_as_recorded(const std::string& path, const ReadOptions& asked, const Source& recorded)
{
    ReadOptions options = asked;
    options.hydrogens = asked.hydrogens || recorded.hydrogens;
    if (recorded.format.empty() || (asked.format != "auto" && asked.format != recorded.format))
        return read_graph(path, options);

    ReadOptions as_recorded = options_of(recorded);
    as_recorded.notice = asked.notice;
    as_recorded.hydrogens = options.hydrogens;
    as_recorded.ignore_edge_count |= asked.ignore_edge_count;
    as_recorded.header = asked.header ? asked.header : as_recorded.header;
    for (const auto field : {&ReadOptions::record, &ReadOptions::title_lines})
        if (asked.*field)
            as_recorded.*field = asked.*field;
    for (const auto field :
         {&ReadOptions::vertex_label, &ReadOptions::edge_label, &ReadOptions::weight, &ReadOptions::encoding})
        if (!(asked.*field).empty())
            as_recorded.*field = asked.*field;
    try {
        return read_graph(path, as_recorded);
    }
    catch (const InputError&) {
        if (std::error_code ignored;
            asked.format != "auto" || !std::filesystem::is_regular_file(path, ignored))
            throw;
        options.record = asked.record.value_or(1);
        Graph graph = read_graph(path, options);
        // The format was right after all, so the fault is in the record, and the first is no stand-in for it.
        if (graph.source().format == recorded.format && graph.source().record != as_recorded.record)
            throw;
        return graph;
    }
}

} // namespace gss::formats
