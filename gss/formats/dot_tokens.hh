#pragma once

#include "gss/formats/characters.hh"

#include <string>

namespace gss::formats {

/// The tokens of Graphviz's language, with one in view.
class DotTokens {
public:
    enum class Kind { end, sign, word, string };

    explicit DotTokens(Input& input) : text_(input) { advance(); }

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] std::uint64_t line() const { return line_; }
    [[nodiscard]] bool is_name() const { return kind_ == Kind::word || kind_ == Kind::string; }

    /// A sign, or a keyword in either case.
    [[nodiscard]] bool is(std::string_view wanted) const;

    bool take_if(std::string_view wanted);
    void expect(std::string_view wanted);
    std::string take_name(const char* what);
    void advance();

    [[noreturn]] void refuse(const std::string& expected) const;

private:
    void skip_gap();
    void read_quoted();
    void read_html();
    void need_more(const char* what);

    Characters text_;
    Kind kind_ = Kind::end;
    std::string token_;
    std::uint64_t line_ = 1;
};

} // namespace gss::formats
