#include "src/vertex_pairs.hh"

#include "gss/io/text.hh"

#include <optional>
#include <sstream>
#include <unordered_map>

namespace gss::cli {

namespace {

using Names = std::unordered_map<std::string, Vertex>;

Names names_in(const Graph& graph)
{
    Names names;
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
        names.emplace(graph.name(v), v);
    return names;
}

/// A name may hold the sign, so each place is tried.
std::optional<std::pair<Vertex, Vertex>> pair_in(const std::string& text, const Names& first, char sign,
                                                 const Names& second)
{
    for (std::size_t at = text.find(sign); at != std::string::npos; at = text.find(sign, at + 1)) {
        const auto one = first.find(text.substr(0, at));
        const auto other = second.find(text.substr(at + 1));
        if (one != first.end() && other != second.end())
            return std::pair{one->second, other->second};
    }
    return {};
}

std::string fault_in_pair(const std::string& text, const Graph& first, const Names& names, char sign,
                          const Graph& second)
{
    const std::size_t at = text.find(sign);
    if (at == std::string::npos)
        return std::string("expected two vertices with '") + sign + "' between them";
    const bool knows_first = names.contains(text.substr(0, at));
    return (knows_first ? second : first).source().file + " has no vertex '" +
           io::excerpt(knows_first ? text.substr(at + 1) : text.substr(0, at)) + "'";
}

} // namespace

Mapping vertex_pairs(const Arguments& arguments, const std::string& option, const Graph& first, char sign,
                     const Graph& second)
{
    if (!arguments.has(option))
        return {};
    const Names ones = names_in(first);
    const Names others = names_in(second);
    Mapping pairs;
    for (const std::string& value : arguments.all(option)) {
        std::istringstream list(value);
        const char separator = pair_in(value, ones, sign, others) ? '\0' : ',';
        for (std::string text; std::getline(list, text, separator);) {
            const auto pair = pair_in(text, ones, sign, others);
            if (!pair)
                throw InputError("--" + option + " '" + io::excerpt(text) +
                                 "': " + fault_in_pair(text, first, ones, sign, second));
            pairs.push_back(*pair);
        }
    }
    return pairs;
}

} // namespace gss::cli
