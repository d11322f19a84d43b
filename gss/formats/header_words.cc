#include "gss/formats/header_words.hh"

#include "gss/formats/words.hh"

namespace gss::formats {

namespace {

bool is_among(std::string_view word, std::string_view list)
{
    for (Words words(list); !words.at_end();)
        if (words.next() == word)
            return true;
    return false;
}

constexpr std::string_view vertex_words =
    "node vertex id name user protein gene interactor character actor author v";

/// `FromNodeId` is `from`, and `node_1` is `1`.
std::string without_vertex_words(std::string word)
{
    for (Words words(vertex_words); !words.at_end();) {
        const std::string_view part = words.next();
        if (word.starts_with(part))
            word.erase(0, part.size());
        else if (word.ends_with(part))
            word.resize(word.size() - part.size());
    }
    if (word.ends_with("node"))
        word.resize(word.size() - 4);
    return word;
}

} // namespace

std::string folded(std::string_view cell)
{
    std::string word = io::lower_case(cell);
    std::erase_if(word, [](char c) { return c > 0 && !is_letter(c) && !is_digit(c); });
    return word;
}

Heading heading_of(std::string_view cell)
{
    const std::string word = folded(cell);
    const std::string core = without_vertex_words(word);
    if (is_among(core, "source from src tail origin sender"))
        return Heading::tail;
    if (is_among(core, "target to dst dest destination tgt trg head receiver"))
        return Heading::head;
    // v1 and v2 are more often vertices, as are single letters.
    if (core != word && !is_digits(word.substr(1)) && word.size() > 2 && is_among(core, "1 2 a b"))
        return Heading::either_end;
    if (is_among(word, "label edgelabel type edgetype relation relationship interaction"))
        return Heading::label;
    if (is_among(word, "weight weights value score cost distance length count"))
        return Heading::weight;
    return Heading::unknown;
}

std::optional<std::size_t> column_headed(const std::vector<std::string>& names, Heading heading,
                                         std::size_t first)
{
    for (std::size_t column = first; column < names.size(); ++column)
        if (heading_of(names[column]) == heading)
            return column;
    return std::nullopt;
}

std::optional<std::pair<std::size_t, std::size_t>> headed_ends(const std::vector<std::string>& names)
{
    auto from = column_headed(names, Heading::tail);
    auto to = column_headed(names, Heading::head);
    if (!from || !to) {
        from = column_headed(names, Heading::either_end);
        to = column_headed(names, Heading::either_end, from.value_or(0) + 1);
    }
    return from && to ? std::optional(std::pair{*from, *to}) : std::nullopt;
}

} // namespace gss::formats
