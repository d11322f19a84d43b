#pragma once

#include "gss/formats/reading.hh"

#include <string>
#include <string_view>
#include <vector>

namespace gss::formats {

/// The attributes that hold labels and weights unless the options name others. `label` is not among them: it
/// is mostly a caption that differs for each vertex, and would then keep any two graphs from matching.
inline constexpr std::string_view usual_vertex_label = "vertex_label";
inline constexpr std::string_view usual_edge_label = "edge_label";
inline constexpr std::string_view usual_weight = "weight";

/// Keeps those attributes of vertices and edges that serve as labels or weights, and reports the others.
class Attributes {
public:
    explicit Attributes(Reading& reading);

    void of_vertex(Vertex v, std::string_view key, std::string_view value, std::uint64_t line);
    void of_edge(std::size_t edge, std::string_view key, std::string_view value, std::uint64_t line);

    /// Whether it is kept. If not, it counts as dropped.
    bool keeps_of_vertex(std::string_view key);
    bool keeps_of_edge(std::string_view key);

    /// Throws Malformed if one that the options name was never met.
    void finish();

private:
    struct Wanted {
        Wanted(const std::string& asked, std::string_view usual)
            : key(asked.empty() ? usual : asked), is_asked(!asked.empty() && asked != "none"),
              is_off(asked == "none")
        {
        }

        bool meets(std::string_view other)
        {
            const bool is_it = !is_off && other == key;
            is_met = is_met || is_it;
            return is_it;
        }

        std::string_view key;
        bool is_asked;
        bool is_off;
        bool is_met = false;
    };

    Reading& reading_;
    Wanted vertex_label_;
    Wanted edge_label_;
    Wanted weight_;
    std::vector<std::string> dropped_of_vertices_;
    std::vector<std::string> dropped_of_edges_;
};

/// Gives the vertices these names, if there is one for each and all differ. True if so.
bool adopt_names(GraphParts& parts, std::vector<std::string> names);

/// Replaces `&#233;`, `&#xe9;`, `&eacute;` and the like by their characters, and leaves all else.
std::string without_references(std::string_view text);

} // namespace gss::formats
