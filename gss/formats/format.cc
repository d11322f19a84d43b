#include "gss/formats/format.hh"

#include "gss/error.hh"
#include "gss/io/text.hh"

namespace gss::formats {

const Format* format_named(std::string_view name)
{
    if (name == "auto")
        return nullptr;
    const auto* const format = std::ranges::find(all_formats, name, &Format::name);
    if (format == all_formats.end())
        throw InputError("the format '" + io::excerpt(name) + "' is not one of: " + format_names.data());
    return format;
}

Ending::Ending(const std::filesystem::path& path) : extension(io::lower_case(path.extension().string()))
{
    if (extension == ".gz" || extension == ".zst" || extension == ".zstd") {
        compression = extension == ".gz" ? Compression::gzip : Compression::zstd;
        extension = io::lower_case(path.stem().extension().string());
    }
    using Names = std::pair<std::string_view, std::string_view>;
    for (const auto& [name, extensions] :
         {Names{"dimacs", ".clq .wclq .col .dimacs .b "}, Names{"lad", ".lad "}, Names{"csv", ".csv "},
          Names{"vf", ".grf .vf "}, Names{"edgelist", ".edgelist .edges .el .ncol .tsv "},
          Names{"mtx", ".mtx "}, Names{"metis", ".graph .metis "}, Names{"graph6", ".g6 .graph6 "},
          Names{"sparse6", ".s6 .sparse6 "}, Names{"graphml", ".graphml .xml "}, Names{"gml", ".gml "},
          Names{"pajek", ".net .paj .pajek "}, Names{"dot", ".dot .gv "}, Names{"sdf", ".sdf .sd .mol "}})
        if (!extension.empty() && extensions.find(extension + " ") != std::string_view::npos)
            format = format_named(name);
}

} // namespace gss::formats
