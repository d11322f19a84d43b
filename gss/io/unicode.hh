#pragma once

#include <boost/locale/utf.hpp>

#include <iterator>
#include <optional>
#include <string>
#include <string_view>

namespace gss::io {

/// Takes a character off the front of a text that is not empty. If that is not UTF-8, it takes one byte and
/// returns nothing.
inline std::optional<char32_t> take_character(std::string_view& text)
{
    namespace utf = boost::locale::utf;
    const char* end = text.data();
    const utf::code_point c = utf::utf_traits<char>::decode(end, text.data() + text.size());
    const bool is_valid = c != utf::illegal && c != utf::incomplete;
    text.remove_prefix(is_valid ? static_cast<std::size_t>(end - text.data()) : 1);
    return is_valid ? std::optional<char32_t>(c) : std::nullopt;
}

inline bool is_character(char32_t c)
{
    return boost::locale::utf::is_valid_codepoint(c);
}

inline void append_character(std::string& text, char32_t c)
{
    boost::locale::utf::utf_traits<char>::encode(c, std::back_inserter(text));
}

/// Whether a terminal or a splitter of lines would act on it: controls, line separators, and changes of
/// writing direction.
constexpr bool is_control(char32_t c)
{
    return c < ' ' || (c >= 0x7f && c < 0xa0) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
}

/// Whether the text is UTF-8, and has no such character.
inline bool is_printable(std::string_view text)
{
    while (!text.empty())
        if (is_control(take_character(text).value_or(0)))
            return false;
    return true;
}

} // namespace gss::io
