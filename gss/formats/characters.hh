#pragma once

#include "gss/formats/input.hh"
#include "gss/formats/words.hh"

#include <string>

namespace gss::formats {

/// A text that is not made of lines, byte by byte. Every line end comes as LF.
class Characters {
public:
    /// No text holds it.
    static constexpr char end = '\0';

    explicit Characters(Input& input) : input_(input) {}

    char peek()
    {
        const std::string_view ahead = input_.ahead();
        return ahead.empty() ? end : ahead[0] == '\r' ? '\n' : ahead[0];
    }

    bool comes(std::string_view text)
    {
        return peek() == text[0] && input_.peek(text.size()).starts_with(text);
    }

    char take()
    {
        const char c = peek();
        if (c == '\n')
            input_.skip_lines(input_.peek(2).starts_with("\r\n") ? 2 : 1, 1);
        else if (c != end)
            input_.skip(1);
        return c;
    }

    bool take_if(std::string_view text)
    {
        const bool is_there = comes(text);
        input_.skip(is_there ? text.size() : 0);
        return is_there;
    }

    /// Takes a byte onto the end of a word or string, within the limit on their length.
    void take_into(std::string& text)
    {
        text += take();
        if (text.size() % 1024 == 0)
            check_length(text.size(), "a word or string", line());
    }

    void skip_line()
    {
        while (peek() != end && take() != '\n') {
        }
    }

    void skip_space()
    {
        while (is_space(peek()))
            take();
    }

    /// With DOS's end-of-file mark.
    static bool is_space(char c) { return is_blank(c) || c == '\n' || c == '\f' || c == '\v' || c == '\x1a'; }

    /// Of the next byte.
    [[nodiscard]] std::uint64_t line() const { return input_.line_number() + 1; }

private:
    Input& input_;
};

} // namespace gss::formats
