#pragma once

#include <algorithm>
#include <array>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace gss::formats {

/// The formats that one reader serves.
enum class Family {
    dimacs,
    lad,
    csv,
    arg,
    vf,
    edgelist,
    mtx,
    metis,
    graph6,
    graphml,
    gml,
    pajek,
    dot,
    sdf,
    quickcliques
};

struct Format {
    std::string_view name;
    Family family;

    /// What tells it from the others of its family.
    bool directed = false;
    bool vertex_labels = false;
    bool edge_labels = false;
};

/// A family's formats stand together, the plainest first.
inline constexpr std::array all_formats{
    Format{"dimacs", Family::dimacs},
    Format{"lad", Family::lad},
    Format{.name = "directedlad", .family = Family::lad, .directed = true},
    Format{.name = "vertexlabelledlad", .family = Family::lad, .vertex_labels = true},
    Format{.name = "labelledlad",
           .family = Family::lad,
           .directed = true,
           .vertex_labels = true,
           .edge_labels = true},
    Format{"csv", Family::csv},
    Format{.name = "arg", .family = Family::arg, .directed = true},
    Format{"vfmcs", Family::arg},
    Format{.name = "vfmcsv", .family = Family::arg, .vertex_labels = true},
    Format{.name = "vfmcsvd", .family = Family::arg, .directed = true, .vertex_labels = true},
    Format{.name = "vfmcsve", .family = Family::arg, .vertex_labels = true, .edge_labels = true},
    Format{.name = "vfmcsved",
           .family = Family::arg,
           .directed = true,
           .vertex_labels = true,
           .edge_labels = true},
    Format{"vf", Family::vf},
    Format{"edgelist", Family::edgelist},
    Format{.name = "directededgelist", .family = Family::edgelist, .directed = true},
    Format{"mtx", Family::mtx},
    Format{"metis", Family::metis},
    Format{"graph6", Family::graph6},
    Format{"sparse6", Family::graph6},
    Format{"graphml", Family::graphml},
    Format{"gml", Family::gml},
    Format{"pajek", Family::pajek},
    Format{"dot", Family::dot},
    Format{"sdf", Family::sdf},
    Format{"quickcliques", Family::quickcliques}};

constexpr std::span<const Format> formats_of(Family family)
{
    return {std::ranges::find(all_formats, family, &Format::family),
            static_cast<std::size_t>(std::ranges::count(all_formats, family, &Format::family))};
}

/// All that a user may ask for, as a C string for help and errors.
inline constexpr auto format_names = [] {
    std::array<char, 16 * all_formats.size()> text{};
    char* end = std::ranges::copy(std::string_view("auto (the default)"), text.data()).out;
    for (const Format& format : all_formats)
        for (const std::string_view piece : {std::string_view(", "), format.name})
            end = std::ranges::copy(piece, end).out;
    *end = '\0';
    return text;
}();

/// Null for `auto`. Throws InputError if there is no such format.
const Format* format_named(std::string_view name);

enum class Compression { none, gzip, zstd };

/// What a file's name says of it.
struct Ending {
    explicit Ending(const std::filesystem::path& path);

    Compression compression = Compression::none;

    /// In lower case, with its dot, and before any that stands for the compression.
    std::string extension;

    /// Null unless the extension is one of a format's.
    const Format* format = nullptr;
};

} // namespace gss::formats
