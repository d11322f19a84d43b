#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string_view>

namespace gss::formats {

/// The formats that one reader serves.
enum class Family { dimacs, lad, csv, arg, sdf };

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
    Format{"vfmcs", Family::arg},
    Format{.name = "vfmcsv", .family = Family::arg, .vertex_labels = true},
    Format{.name = "vfmcsvd", .family = Family::arg, .directed = true, .vertex_labels = true},
    Format{.name = "vfmcsve", .family = Family::arg, .vertex_labels = true, .edge_labels = true},
    Format{.name = "vfmcsved",
           .family = Family::arg,
           .directed = true,
           .vertex_labels = true,
           .edge_labels = true},
    Format{"sdf", Family::sdf}};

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

} // namespace gss::formats
