#include "gss/formats/decode.hh"

#include "gss/io/text.hh"
#include "gss/io/unicode.hh"

#include <algorithm>
#include <array>

#include <iconv.h>

namespace gss::formats {

namespace {

using namespace std::string_view_literals;

constexpr auto utf8_mark = "\xef\xbb\xbf"sv;
constexpr std::size_t longest_character = 4;

class Recode final : public ByteSource {
public:
    Recode(Input text, const std::string& encoding)
        : text_(std::move(text)), encoding_(encoding), converter_(iconv_open("UTF-8", encoding.c_str()))
    {
        if (reinterpret_cast<std::intptr_t>(converter_) == -1)
            throw Malformed{"this system does not know the encoding '" + io::excerpt(encoding_) + "'"};
    }

    ~Recode() override { iconv_close(converter_); }

    std::size_t read(std::span<char> buffer) override
    {
        const std::string_view bytes = text_.peek(longest_character);
        char* in = const_cast<char*>(bytes.data()); // iconv only reads it
        std::size_t in_left = bytes.size();
        char* out = buffer.data();
        std::size_t out_left = buffer.size();
        if (!bytes.empty())
            iconv(converter_, &in, &in_left, &out, &out_left);
        if (!bytes.empty() && in_left == bytes.size())
            throw Malformed{"the text is cut short, or is not " + io::excerpt(encoding_), line_};
        text_.skip(bytes.size() - in_left);
        line_ += static_cast<std::uint64_t>(std::count(buffer.data(), out, '\n'));
        return buffer.size() - out_left;
    }

private:
    Input text_;
    std::string encoding_;
    iconv_t converter_;
    std::uint64_t line_ = 1;
};

/// Of a byte above 127. The five that the code page leaves out keep their numbers, so different names stay
/// so.
char32_t from_windows_1252(unsigned char byte)
{
    constexpr auto from_128 =
        u"\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d"
        u"\u017d\x8f\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161"
        u"\u203a\u0153\x9d\u017e\u0178"sv;
    return byte - 128U < from_128.size() ? from_128[byte - 128U] : byte;
}

class Repair final : public ByteSource {
public:
    Repair(Input text, bool& repaired) : text_(std::move(text)), repaired_(repaired) {}

    std::size_t read(std::span<char> buffer) override
    {
        std::size_t filled = 0;
        for (std::string_view bytes; filled == 0 && !(bytes = text_.peek(longest_character)).empty();)
            filled = copy_plain(bytes.substr(0, buffer.size()), buffer)
                         ? std::min(bytes.size(), buffer.size())
                         : copy_characters(bytes, buffer);
        return filled;
    }

private:
    /// The quick way, which takes ASCII alone.
    bool copy_plain(std::string_view bytes, std::span<char> buffer)
    {
        unsigned char strays = 0;
        unsigned lines = 0;
        for (const char c : bytes) {
            strays |= static_cast<unsigned char>(static_cast<signed char>(c) <= 0);
            lines += c == '\n' ? 1 : 0;
        }
        if (strays != 0)
            return false;
        std::ranges::copy(bytes, buffer.begin());
        text_.skip_lines(bytes.size(), lines);
        return true;
    }

    std::size_t copy_characters(std::string_view bytes, std::span<char> buffer)
    {
        // A character may go on in bytes that have not come yet, unless the file ends.
        const std::size_t unsure = bytes.size() < longest_character ? 0 : longest_character - 1;
        std::string text;
        while (bytes.size() > unsure && text.size() + longest_character <= buffer.size()) {
            const std::string_view before = bytes;
            if (bytes[0] == '\0')
                throw Malformed{"the line has a NUL byte: the file is damaged, or is not text",
                                text_.line_number() + 1};
            if (const std::optional<char32_t> c = io::take_character(bytes); !c) {
                io::append_character(text, from_windows_1252(before[0]));
                repaired_ = true;
            }
            else if (!before.starts_with(utf8_mark))
                io::append_character(text, *c);
            text_.skip_lines(before.size() - bytes.size(), before[0] == '\n' ? 1 : 0);
        }
        return text.copy(buffer.data(), text.size());
    }

    Input text_;
    bool& repaired_;
};

/// Empty unless the text starts with an XML declaration that names one which needs converting. A file that
/// says UTF-16 in single bytes has been converted since.
std::string declared_encoding(Input& input)
{
    if (!input.peek(longest_character).starts_with("<?xm"))
        return {};
    const std::string start = io::lower_case(input.peek(256).substr(0, 256));
    const std::size_t quote = start.find_first_of("\"'", start.find("encoding"));
    if (quote >= start.find('>'))
        return {};
    const std::string name = start.substr(quote + 1, start.find_first_of("\"'/", quote + 1) - quote - 1);
    const bool is_repaired = name.ends_with("ascii") || name.ends_with("1252") || name == "iso-8859-1";
    return name.starts_with("utf") || is_repaired ? "" : name;
}

} // namespace

Encoding encoding_of(std::string_view start)
{
    constexpr std::array marks{std::pair{"\xff\xfe\0\0"sv, "UTF-32LE"},
                               std::pair{"\0\0\xfe\xff"sv, "UTF-32BE"}, std::pair{"\xff\xfe"sv, "UTF-16LE"},
                               std::pair{"\xfe\xff"sv, "UTF-16BE"}};
    for (const auto& [mark, encoding] : marks)
        if (start.starts_with(mark))
            return {encoding, mark.size()};
    // Without a mark, UTF-16 shows in the zero beside each ASCII character.
    if (start.size() >= 4 && (start[0] == 0) == (start[2] == 0) && (start[1] == 0) == (start[3] == 0) &&
        (start[0] == 0) != (start[1] == 0))
        return {start[0] == 0 ? "UTF-16BE" : "UTF-16LE", 0};
    return {nullptr, start.starts_with(utf8_mark) ? utf8_mark.size() : 0};
}

Input decode_text(Input input, std::string& encoding, run::Watch& watch)
{
    const Encoding shown = encoding_of(input.peek(longest_character));
    input.skip(shown.mark_length);
    if (shown.wide != nullptr || shown.mark_length > 0)
        encoding = shown.wide != nullptr ? shown.wide : "";
    else if (encoding.empty())
        encoding = declared_encoding(input);
    if (encoding.empty())
        return input;
    return {std::make_unique<Recode>(std::move(input), encoding), watch};
}

Input repair_text(Input input, bool& repaired, run::Watch& watch)
{
    return {std::make_unique<Repair>(std::move(input), repaired), watch};
}

} // namespace gss::formats
