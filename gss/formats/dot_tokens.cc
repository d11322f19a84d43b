#include "gss/formats/dot_tokens.hh"

namespace gss::formats {

namespace {

bool is_in_dot_word(char c)
{
    return is_letter(c) || is_digit(c) || c == '_' || c == '.' || static_cast<unsigned char>(c) > 127;
}

} // namespace

bool DotTokens::is(std::string_view wanted) const
{
    return kind_ != Kind::string && token_.size() == wanted.size() && io::lower_case(token_) == wanted;
}

bool DotTokens::take_if(std::string_view wanted)
{
    const bool is_there = is(wanted);
    if (is_there)
        advance();
    return is_there;
}

void DotTokens::expect(std::string_view wanted)
{
    if (!take_if(wanted))
        refuse("'" + std::string(wanted) + "'");
}

std::string DotTokens::take_name(const char* what)
{
    if (!is_name())
        refuse(what);
    std::string name = std::move(token_);
    advance();
    return name;
}

void DotTokens::refuse(const std::string& expected) const
{
    throw Malformed{kind_ == Kind::end ? "the file is cut short: expected " + expected
                                       : "expected " + expected + ", but found '" + io::excerpt(token_) + "'",
                    line_};
}

void DotTokens::advance()
{
    skip_gap();
    token_.clear();
    const char first = text_.peek();
    if (first == Characters::end) {
        kind_ = Kind::end;
        return;
    }
    line_ = text_.line();
    if (first == '"' || first == '<') {
        kind_ = Kind::string;
        return first == '"' ? read_quoted() : read_html();
    }
    const bool is_link = text_.comes("--") || text_.comes("->");
    text_.take_into(token_);
    const bool is_negative = first == '-' && (is_digit(text_.peek()) || text_.peek() == '.');
    kind_ = is_in_dot_word(first) || is_negative ? Kind::word : Kind::sign;
    if (is_link)
        text_.take_into(token_);
    while (kind_ == Kind::word && is_in_dot_word(text_.peek()))
        text_.take_into(token_);
    // Graphviz would split a-1 into two vertices, which nobody means.
    if (kind_ == Kind::word && text_.peek() == '-' && !text_.comes("--") && !text_.comes("->"))
        throw Malformed{"a name with a hyphen, such as the one that starts '" + io::excerpt(token_) +
                            "-', needs quotes",
                        line_};
}

void DotTokens::skip_gap()
{
    for (text_.skip_space(); text_.peek() == '#' || text_.comes("//") || text_.comes("/*");
         text_.skip_space()) {
        if (!text_.take_if("/*")) {
            text_.skip_line();
            continue;
        }
        for (line_ = text_.line(); !text_.take_if("*/"); text_.take())
            need_more("comment");
    }
}

/// Only a quote and a line end are escaped. `+` joins strings.
void DotTokens::read_quoted()
{
    const std::uint64_t first_line = line_;
    for (text_.take();;) {
        need_more("quote");
        if (text_.take_if("\"")) {
            skip_gap();
            line_ = first_line;
            if (!text_.take_if("+"))
                return;
            skip_gap();
            if (!text_.take_if("\""))
                throw Malformed{"expected a string in quotes after '+'", text_.line()};
        }
        else if (!text_.take_if("\\"))
            text_.take_into(token_);
        else if (text_.peek() == '\n')
            text_.take();
        else {
            token_ += text_.peek() == '"' ? "" : "\\";
            text_.take_into(token_);
        }
    }
}

void DotTokens::read_html()
{
    text_.take();
    for (std::size_t depth = 1; depth > 1 || !text_.take_if(">"); text_.take_into(token_)) {
        need_more("'<'");
        depth += text_.peek() == '<' ? 1 : 0;
        depth -= text_.peek() == '>' ? 1 : 0;
    }
}

void DotTokens::need_more(const char* what)
{
    if (text_.peek() == Characters::end)
        throw Malformed{"the file is cut short, or this " + std::string(what) + " is not closed", line_};
}

} // namespace gss::formats
