#pragma once

#include "gss/formats/input.hh"
#include "gss/io/text.hh"

#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace gss::formats {

constexpr bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

constexpr bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

constexpr bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// The words of a line, between spaces and tabs.
class Words {
public:
    explicit Words(std::string_view line) : Words(line, false) {}

    /// For a line of numbers, where commas and semicolons part them too, and `#`, `%` or `//` starts a
    /// comment.
    static Words of_numbers(std::string_view line) { return {line, true}; }

    [[nodiscard]] bool at_end() const { return at_ == end_; }
    [[nodiscard]] std::string_view rest() const { return {at_, end_}; }

    /// Empty at the end of the line.
    std::string_view next()
    {
        const char* const start = at_;
        while (at_ != end_ && !is_gap(*at_))
            ++at_;
        const std::string_view word(start, at_);
        skip_gap();
        return word;
    }

    /// The next word, which must be a number of that type. `what` names it in an error.
    template <class Number>
    Number number(std::string_view what)
    {
        Number value{};
        const auto [stop, error] = std::from_chars(at_ + (rest().starts_with('+') ? 1 : 0), end_, value);
        if (error != std::errc{} || (stop != end_ && !is_gap(*stop))) [[unlikely]]
            refuse(what, error == std::errc::result_out_of_range);
        at_ = stop;
        skip_gap();
        return value;
    }

    void expect_end()
    {
        if (!at_end())
            throw Malformed{"expected the end of the line, but found '" + io::excerpt(next()) + "'"};
    }

private:
    Words(std::string_view line, bool of_numbers)
        : at_(line.data()), end_(line.data() + line.size()), of_numbers_(of_numbers)
    {
        skip_gap();
    }

    [[nodiscard]] bool is_gap(char c) const { return is_blank(c) || (of_numbers_ && (c == ',' || c == ';')); }

    void skip_gap()
    {
        while (at_ != end_ && is_gap(*at_))
            ++at_;
        constexpr char dos_end_of_file = '\x1a';
        if (of_numbers_ && at_ != end_ && *at_ < '0' &&
            (*at_ == '#' || *at_ == '%' || *at_ == dos_end_of_file || rest().starts_with("//")))
            at_ = end_;
    }

    [[noreturn, gnu::noinline]] void refuse(std::string_view what, bool too_large)
    {
        if (too_large)
            throw Malformed{io::excerpt(next()) + " is too large for " + std::string(what)};
        throw Malformed{"expected " + std::string(what) +
                        (at_end() ? ", but the line ends" : ", but found '" + io::excerpt(next()) + "'")};
    }

    const char* at_;
    const char* end_;
    bool of_numbers_;
};

inline bool is_digits(std::string_view word)
{
    return !word.empty() && word.find_first_not_of("0123456789") == std::string_view::npos;
}

inline bool is_one_number(std::string_view line)
{
    Words words = Words::of_numbers(line);
    return is_digits(words.next()) && words.at_end();
}

/// If all of the text is a number of that type.
template <class Number>
std::optional<Number> number_in(std::string_view text)
{
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    Number value{};
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    return error == std::errc{} && stop == end ? std::optional(value) : std::nullopt;
}

/// Also one that is spelt `3.0` or `1e+05`, as far as that is exact.
inline std::optional<std::int64_t> whole_number_in(std::string_view text)
{
    if (const auto whole = number_in<std::int64_t>(text))
        return whole;
    constexpr double exact = 1e15;
    const double value = number_in<double>(text).value_or(exact);
    if (value > -exact && value < exact && static_cast<double>(static_cast<std::int64_t>(value)) == value)
        return static_cast<std::int64_t>(value);
    return std::nullopt;
}

inline std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && is_blank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back()))
        text.remove_suffix(1);
    return text;
}

/// Takes a line, with its LF, CRLF or CR, off the front of `rest`.
inline std::string_view take_line(std::string_view& rest)
{
    std::size_t length = 0;
    while (length < rest.size() && rest[length] != '\n' && rest[length] != '\r')
        ++length;
    const std::string_view line = rest.substr(0, length);
    rest.remove_prefix(length);
    rest.remove_prefix(rest.starts_with("\r\n") ? 2 : rest.empty() ? 0 : 1);
    return line;
}

/// Takes the next line that is neither blank nor a comment off the front of `rest`. Empty at the end.
inline std::string_view take_data_line(std::string_view& rest)
{
    while (!rest.empty())
        if (const std::string_view line = take_line(rest); !Words::of_numbers(line).at_end())
            return trimmed(line);
    return {};
}

} // namespace gss::formats
