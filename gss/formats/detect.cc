#include "gss/formats/detect.hh"

#include "gss/formats/decode.hh"
#include "gss/formats/detect_numbers.hh"
#include "gss/formats/molfile.hh"
#include "gss/formats/number_lines.hh"
#include "gss/formats/readers.hh"
#include "gss/formats/table_layout.hh"

#include <algorithm>

namespace gss::formats {

namespace {

constexpr std::size_t detection_bytes = 4096;

/// The ARG database names the graphs of its pairs `.A00` and `.B00` to `.A99` and `.B99`.
bool has_arg_name(std::string_view extension)
{
    return extension.size() == 4 && (extension[1] == 'a' || extension[1] == 'b') &&
           is_digits(extension.substr(2));
}

bool is_never_in_text(unsigned char byte)
{
    return byte < '\t';
}

/// A molfile's counts line comes after three lines, any of which may be blank.
bool starts_as_molfile(std::string_view start)
{
    for (std::size_t line = 0; line <= molfile_header_lines; ++line)
        if (is_stamped_counts_line(take_data_line(start)))
            return true;
    return false;
}

bool is_dimacs_header(std::string_view line)
{
    Words words = Words::of_numbers(line);
    return io::lower_case(words.next()) == "p" && !number_in<double>(words.next()) &&
           is_digits(words.next()) && is_digits(words.next());
}

bool starts_as_dimacs(std::string_view start, bool is_whole)
{
    std::size_t comments = 0;
    std::size_t edges = 0;
    std::size_t others = 0;
    for (std::string_view line;
         others <= NumberLines::most_titles && !(line = take_data_line(start)).empty();) {
        if (is_dimacs_header(line))
            return true;
        Words words = Words::of_numbers(line);
        const std::string_view kind = words.next();
        const bool is_edge = kind == "e" && is_digits(words.next()) && is_digits(words.next());
        ++(is_edge ? edges : kind == "c" ? comments : others);
    }
    // Without its header it is to be refused, not read as a star around `e`.
    return others == 0 && (edges > 0 || (!is_whole && comments > 0));
}

/// The text after blanks and comments of any kind.
std::string_view past_comments(std::string_view rest)
{
    for (;;) {
        rest.remove_prefix(std::min(rest.find_first_not_of(" \t\r\n"), rest.size()));
        if (rest.starts_with("/*"))
            rest.remove_prefix(std::min(rest.find("*/"), rest.size() - 2) + 2);
        else if (rest.starts_with('#') || rest.starts_with("//"))
            take_line(rest);
        else
            return rest;
    }
}

/// Takes a word, or a string in quotes, off the front of `rest`. In lower case.
std::string take_keyword(std::string_view& rest)
{
    rest = past_comments(rest);
    const std::size_t length = rest.starts_with('"')
                                   ? std::min(rest.find('"', 1), rest.size() - 1) + 1
                                   : std::min(rest.find_first_of(" \t\r\n[{\"/"), rest.size());
    std::string word = io::lower_case(rest.substr(0, length));
    rest = past_comments(rest.substr(length));
    return word;
}

/// GML has `graph [` after a few pairs, and DOT starts with `graph NAME {`.
std::optional<Family> bracketed_family(std::string_view start)
{
    std::string_view rest = start;
    std::string word = take_keyword(rest);
    if (word == "strict")
        word = take_keyword(rest);
    if (word == "graph" || word == "digraph") {
        take_keyword(rest);
        // In networkx's edge lists, braces follow two names.
        const bool is_row = rest.starts_with("{'");
        if (rest.starts_with('{') && !is_row)
            return Family::dot;
    }
    constexpr unsigned most_words = 40;
    for (unsigned words = 0; words < most_words; ++words)
        if (take_keyword(start) == "graph" && start.starts_with('['))
            return Family::gml;
    return std::nullopt;
}

/// The formats that say what they are.
std::optional<Family> marked_family(Start start)
{
    if (starts_as_molfile(start.text))
        return Family::sdf;
    if (starts_as_dimacs(start.text, start.is_whole))
        return Family::dimacs;
    const std::string top = io::lower_case(start.text.substr(0, detection_bytes));
    const std::string_view first = past_comments(top);
    if (first.starts_with("<?xml") || first.starts_with("<!") || first.starts_with("<graphml"))
        return Family::graphml;
    if (top.find("%matrixmarket") != std::string::npos)
        return Family::mtx;
    if (first.starts_with(">>graph6<<") || first.starts_with(">>sparse6<<"))
        return Family::graph6;
    std::string_view rest = start.text;
    for (unsigned lines = 0; lines <= NumberLines::most_titles; ++lines)
        if (const std::string line = io::lower_case(take_data_line(rest).substr(0, 9));
            line == "*vertices" || line.starts_with("*network"))
            return Family::pajek;
    return bracketed_family(start.text);
}

bool starts_as_graph6(std::string_view start)
{
    std::string_view first = take_data_line(start);
    if (std::ranges::count(first, ' ') > 1)
        first = take_data_line(start);
    const std::string_view second = take_data_line(start);
    return is_graph6_line(first) && (second.empty() || is_graph6_line(second));
}

Family family_of_text(const Ending& ending, Start start)
{
    if (const auto marked = marked_family(start))
        return *marked;
    // Any list of edges may be called .net or .graph.
    const bool is_misnamed =
        ending.extension == ".net" || (ending.extension == ".graph" && is_even_table(start.text));
    if (ending.format != nullptr && !is_misnamed)
        return ending.format->family;
    if (starts_as_graph6(start.text))
        return Family::graph6;
    if (const auto numbered = numbered_family(start))
        return *numbered;
    return starts_as_csv(start.text) ? Family::csv : Family::edgelist;
}

} // namespace

bool is_arg(const Ending& ending, Input& input)
{
    const std::string_view start = input.peek(detection_bytes).substr(0, detection_bytes);
    const Encoding encoding = encoding_of(start);
    if (encoding.mark_length > 0 || std::ranges::none_of(start, is_never_in_text))
        return false;
    // The high byte of a vertex count below 2304 is not text, so a damaged file too gets this format's error.
    if (encoding.wide == nullptr && start.size() > 1 && is_never_in_text(start[1]))
        return true;
    return has_arg_name(ending.extension) || fits_an_arg_layout(input);
}

const Format& detect_text(const Ending& ending, Input& input)
{
    return formats_of(family_of_text(ending, input.start())).front();
}

} // namespace gss::formats
