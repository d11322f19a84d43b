#include "gss/proof/cube.hh"

#include <charconv>

namespace gss::proof {

namespace {

/// Leniently: the caller spells it again and compares.
std::optional<Literal> literal_in(std::string_view word)
{
    const bool negated = word.starts_with('~');
    word.remove_prefix(negated ? 1 : 0);
    if (word.empty() || word[0] < 'a' || word[0] > 'z')
        return {};
    const char* const end = word.data() + word.size();
    std::uint32_t row = 0;
    std::uint32_t column = 0;
    const char* const rest = std::from_chars(word.data() + 1, end, row).ptr;
    if (rest == end)
        return row == 0 ? std::nullopt : std::optional(Literal{Variable{row - 1}, negated});
    std::from_chars(rest + 1, end, column);
    return Literal{table_variable(word[0], row & null_column, column & null_column), negated};
}

Cut words_in(std::string_view text)
{
    Cut words;
    while (!text.empty()) {
        const std::string_view word = text.substr(0, text.find(' '));
        words.push_back(literal_in(word));
        text.remove_prefix(std::min(text.size(), word.size() + 1));
    }
    return words;
}

} // namespace

Cut chain_of(std::span<const Literal> literals)
{
    Cut cut;
    for (const Literal literal : literals)
        cut.insert(cut.end(), {literal, std::nullopt});
    if (!cut.empty())
        cut.emplace_back();
    return cut;
}

std::string spelling_of(const Cube& cube)
{
    return spelling_of(Cut(cube.begin(), cube.end()));
}

std::string spelling_of(const Cut& cut)
{
    io::Text text;
    for (const std::optional<Literal>& literal : cut) {
        text << (text.size() == 0 ? "" : " ");
        literal ? text << *literal : text << ".";
    }
    return std::string(text.view());
}

std::optional<Cube> cube_in(std::string_view text)
{
    Cube cube;
    for (const std::optional<Literal>& literal : words_in(text))
        if (literal)
            cube.push_back(*literal);
    return spelling_of(cube) == text ? std::optional(cube) : std::nullopt;
}

std::optional<Cut> cut_in(std::string_view text)
{
    const Cut cut = words_in(text);
    std::size_t open = cut.empty() ? 0 : 1;
    for (const std::optional<Literal>& literal : cut) {
        if (open == 0)
            return {};
        open = literal ? open + 1 : open - 1;
    }
    return open == 0 && spelling_of(cut) == text ? std::optional(cut) : std::nullopt;
}

Cell cell_of(Variable variable)
{
    const auto bits = static_cast<std::uint64_t>(variable);
    return {static_cast<char>(bits >> 56), static_cast<std::uint32_t>(bits >> 28) & null_column,
            static_cast<std::uint32_t>(bits) & null_column};
}

} // namespace gss::proof
