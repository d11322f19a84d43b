#include "gss/writers/write.hh"

#include "gss/error.hh"
#include "gss/io/output_file.hh"
#include "gss/writers/capacity.hh"
#include "gss/writers/compress.hh"
#include "gss/writers/writing.hh"

namespace gss::writers {

namespace {

using formats::Format;
using Writer = void (*)(Writing&);

Writer writer_of(const Format& format)
{
    using enum formats::Family;
    for (const auto& [family, writer] : std::initializer_list<std::pair<formats::Family, Writer>>{
             {dimacs, write_dimacs},
             {lad, write_lad},
             {csv, write_table},
             {vf, write_vf},
             {edgelist, write_table},
             {mtx, write_mtx},
             {metis, write_metis},
             {graph6, format.name == "graph6" ? write_graph6 : write_sparse6},
             {graphml, write_graphml},
             {gml, write_gml},
             {pajek, write_pajek},
             {dot, write_dot},
             {sdf, write_molfile},
             {quickcliques, write_quickcliques}})
        if (family == format.family)
            return writer;
    throw InputError("gss reads the binary format " + std::string(format.name) + ", but does not write it");
}

void write_with(Writer writer, const Format& format, const Graph& graph, const WriteOptions& options,
                io::Sink& sink, run::Watch& watch)
{
    const Graph fitted = fit_to(format, graph, options, watch);
    std::vector<std::string> comments(options.comment.empty() ? 0 : 1, options.comment);
    for (Vertex v = 0; options.notes_names && v < graph.vertex_count(); ++v)
        comments.push_back("vertex " + fitted.name(v) + " is " + graph.name(v));
    Writing out{fitted, format, comments, sink, watch};
    writer(out);
    out.flush();
}

const Format& format_by(const formats::Ending& ending, const std::filesystem::path& path, const Graph& graph)
{
    if (ending.format != nullptr)
        return roomiest(*ending.format, graph);
    if (ending.extension == ".txt")
        return roomiest(*formats::format_named("edgelist"), graph);
    if (ending.extension.empty())
        return *formats::format_named("dimacs");
    throw InputError(path.string() +
                     ": cannot write this format: name the file .clq, .clq.b, .lad, .csv, .edges, "
                     ".mtx, .graph, .g6, .s6, .graphml, .gml, .net, .dot, .grf or .sdf, or use --to");
}

} // namespace

const Format& format_for(const Format* named, const std::filesystem::path& path, const Graph& graph)
{
    const Format& format = named != nullptr ? *named : format_by(formats::Ending(path), path, graph);
    writer_of(format);
    return format;
}

void write_graph(const Graph& graph, const WriteOptions& options, io::Sink& sink, run::Watch& watch)
{
    const Format& format = options.format != nullptr ? *options.format : *formats::format_named("dimacs");
    write_with(writer_of(format), format, graph, options, sink, watch);
}

void write_graph(const Graph& graph, const WriteOptions& options, const std::filesystem::path& path,
                 run::Watch& watch)
{
    const formats::Ending ending(path);
    const Format& format = format_for(options.format, path, graph);
    const bool is_binary = format.family == formats::Family::dimacs && ending.extension == ".b";
    const Writer writer = is_binary ? write_binary_dimacs : writer_of(format);
    io::OutputFile file(path);
    const std::unique_ptr<Compressor> compressor = compressor_for(ending.compression, file);
    write_with(writer, format, graph, options, compressor ? static_cast<io::Sink&>(*compressor) : file,
               watch);
    if (compressor)
        compressor->finish();
    file.commit();
}

} // namespace gss::writers
