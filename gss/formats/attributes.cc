#include "gss/formats/attributes.hh"

#include "gss/formats/words.hh"
#include "gss/io/unicode.hh"

#include <algorithm>
#include <unordered_set>

namespace gss::formats {

namespace {

constexpr std::size_t most_listed = 8;

bool drop_attribute(std::vector<std::string>& keys, std::string_view key)
{
    if (keys.size() <= most_listed && std::ranges::find(keys, key) == keys.end())
        keys.emplace_back(key);
    return false;
}

std::string listed(const std::vector<std::string>& keys)
{
    std::string text;
    for (std::size_t i = 0; i < keys.size(); ++i)
        text.append(i == 0 ? "" : ", ").append(i < most_listed ? io::excerpt(keys[i]) : "...");
    return text;
}

/// GML takes the names of HTML 4 for Latin-1.
char32_t named_character(std::string_view name)
{
    using Reference = std::pair<std::string_view, char32_t>;
    for (const auto& [known, c] : {Reference{"quot", '"'}, Reference{"amp", '&'}, Reference{"lt", '<'},
                                   Reference{"gt", '>'}, Reference{"apos", '\''}})
        if (name == known)
            return c;
    Words names(
        "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 "
        "sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute "
        "Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde "
        "Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave "
        "aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth "
        "ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml");
    for (char32_t c = 0xa0; !names.at_end(); ++c)
        if (names.next() == name)
            return c;
    return 0;
}

/// Of what stands between `&` and `;`. 0 if it is no reference.
char32_t referenced_character(std::string_view name)
{
    if (!name.starts_with('#'))
        return named_character(name);
    const bool is_hex = name.starts_with("#x") || name.starts_with("#X");
    name.remove_prefix(is_hex ? 2 : 1);
    std::uint32_t c = 0;
    const char* const end = name.data() + name.size();
    return std::from_chars(name.data(), end, c, is_hex ? 16 : 10).ptr == end && io::is_character(c) ? c : 0;
}

} // namespace

Attributes::Attributes(Reading& reading)
    : reading_(reading), vertex_label_(reading.options.vertex_label, usual_vertex_label),
      edge_label_(reading.options.edge_label, usual_edge_label), weight_(reading.options.weight, usual_weight)
{
}

bool Attributes::keeps_of_vertex(std::string_view key)
{
    const bool is_label = vertex_label_.meets(key);
    return weight_.meets(key) || is_label || drop_attribute(dropped_of_vertices_, key);
}

bool Attributes::keeps_of_edge(std::string_view key)
{
    return edge_label_.meets(key) || drop_attribute(dropped_of_edges_, key);
}

void Attributes::of_vertex(Vertex v, std::string_view key, std::string_view value, std::uint64_t line)
{
    if (!keeps_of_vertex(key))
        return;
    if (vertex_label_.meets(key))
        reading_.label_vertex(v, value);
    if (!weight_.meets(key) || trimmed(value).empty())
        return;
    if (const auto weight = whole_number_in(trimmed(value)))
        return reading_.weigh_vertex(v, *weight);
    if (weight_.is_asked)
        throw Malformed{"expected a whole weight of 64 bits, but found '" + io::excerpt(value) + "'", line};
    weight_.is_off = true;
    reading_.parts.weights.clear();
    reading_.note("the weights of vertices are dropped: '" + io::excerpt(value) + "' on line " +
                  std::to_string(line) + " is no whole number");
}

void Attributes::of_edge(std::size_t edge, std::string_view key, std::string_view value, std::uint64_t line)
{
    if (keeps_of_edge(key))
        reading_.label_edge(edge, value, line);
}

void Attributes::finish()
{
    const auto require = [](const Wanted& wanted, const char* owner, const std::vector<std::string>& others) {
        if (wanted.is_asked && !wanted.is_met)
            throw Malformed{"no " + std::string(owner) + " has the attribute '" + io::excerpt(wanted.key) +
                            "'" + (others.empty() ? "" : ": there are " + listed(others))};
    };
    if (reading_.parts.vertices > 0) {
        require(vertex_label_, "vertex", dropped_of_vertices_);
        require(weight_, "vertex", dropped_of_vertices_);
    }
    if (!reading_.parts.edges.empty())
        require(edge_label_, "edge", dropped_of_edges_);
    if (!dropped_of_vertices_.empty() && reading_.options.vertex_label.empty())
        reading_.note("attributes of vertices are dropped: " + listed(dropped_of_vertices_) +
                      "; to keep one as the label, use --vertex-label");
    if (!dropped_of_edges_.empty() && reading_.options.edge_label.empty())
        reading_.note("attributes of edges are dropped: " + listed(dropped_of_edges_) +
                      "; to keep one as the label, use --edge-label");
}

bool adopt_names(GraphParts& parts, std::vector<std::string> names)
{
    std::unordered_set<std::string_view> seen;
    if (names.size() != parts.vertices || !std::ranges::all_of(names, [&](const std::string& name) {
            return !name.empty() && seen.insert(name).second;
        }))
        return false;
    parts.names = std::move(names);
    parts.numbers.clear();
    return true;
}

std::string without_references(std::string_view text)
{
    constexpr std::size_t longest_reference = 10;
    std::string plain;
    for (std::size_t at = 0; (at = text.find('&')) != std::string_view::npos;) {
        plain += text.substr(0, at);
        text.remove_prefix(at + 1);
        const std::size_t end = text.substr(0, longest_reference).find(';');
        const char32_t c = end == std::string_view::npos ? 0 : referenced_character(text.substr(0, end));
        io::append_character(plain, c == 0 ? '&' : c);
        text.remove_prefix(c == 0 ? 0 : end + 1);
    }
    return plain += text;
}

} // namespace gss::formats
