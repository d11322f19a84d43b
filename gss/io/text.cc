#include "gss/io/text.hh"

#include "gss/io/unicode.hh"

#include <system_error>

namespace gss::io {

void Text::grow(std::size_t more)
{
    bytes_.resize(2 * (size_ + more));
}

std::string excerpt(std::string_view text, std::size_t most)
{
    constexpr std::string_view digits = "0123456789abcdef";
    std::string shown;
    for (std::size_t characters = 0; characters < most && !text.empty(); ++characters) {
        const std::string_view before = text;
        const bool is_safe = !is_control(take_character(text).value_or(0));
        for (const char c : before.substr(0, before.size() - text.size())) {
            const auto byte = static_cast<unsigned char>(c);
            if (is_safe)
                shown += c;
            else
                shown += {'\\', 'x', digits[byte / 16], digits[byte % 16]};
        }
    }
    return text.empty() ? shown : shown + "...";
}

std::string lower_case(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

std::string cause_of(int error)
{
    return std::generic_category().message(error);
}

} // namespace gss::io
