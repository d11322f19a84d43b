#include "gss/formats/detect.hh"

#include "gss/formats/decode.hh"
#include "gss/formats/molfile.hh"
#include "gss/formats/number_lines.hh"
#include "gss/formats/readers.hh"
#include "gss/formats/table_layout.hh"

#include <algorithm>
#include <set>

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

/// Takes the next line that is neither blank nor a comment off the front of `rest`. Empty at the end.
std::string_view take_data_line(std::string_view& rest)
{
    while (!rest.empty())
        if (const std::string_view line = take_line(rest); !Words::of_numbers(line).at_end())
            return trimmed(line);
    return {};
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
    const std::string word = io::lower_case(rest.substr(0, length));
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
        if (rest.starts_with('{') && !rest.starts_with("{'") && !(rest.starts_with("{}") && rest.size() > 4))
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

/// After the number of vertices, VF has a line that starts with each vertex's number, and then more lines.
bool goes_on_as_vf(std::string_view rest, std::uint64_t vertices, bool is_whole)
{
    for (std::uint64_t v = 0; v < vertices; ++v) {
        const std::string_view line = take_data_line(rest);
        if (line.empty() && !is_whole)
            return true;
        if (Words words = Words::of_numbers(line);
            number_in<std::uint64_t>(words.next()) != v || words.at_end())
            return false;
    }
    return vertices > 0 && is_one_number(take_data_line(rest));
}

/// Of a file whose first line is that one number.
Family counted_family(std::string_view first, std::string_view rest, bool is_whole)
{
    const std::uint64_t vertices = number_in<std::uint64_t>(Words::of_numbers(first).next()).value_or(0);
    if (goes_on_as_vf(rest, vertices, is_whole))
        return Family::vf;
    // In LAD, a line of one number can only be 0.
    const std::string_view second = take_data_line(rest);
    const bool counts_edges =
        is_one_number(second) && (second[0] != '0' || (vertices > 1 && take_data_line(rest).empty()));
    return counts_edges ? Family::quickcliques : Family::lad;
}

/// METIS's lines, read as far as they are in view.
struct MetisSample {
    /// Whether each line could be its vertex's, and edges among them are listed at both ends.
    bool fits = false;

    /// Whether they are all there, with the number of edges that the header declares.
    bool is_complete = false;

    /// Whether each could be a row of one edge list.
    bool is_even = true;

    std::size_t mutual_arcs = 0;

    MetisSample(std::string_view first, std::string_view rest)
    {
        const std::vector<std::uint64_t> header = numbers_in(first);
        const std::uint64_t code = header.size() > 2 ? header[2] : 0;
        if (header.size() < 2 || header.size() > 4 || code > 111 || code % 10 > 1 || code / 10 % 10 > 1)
            return;
        const std::size_t head =
            code / 100 + code / 10 % 10 * (header.size() > 3 ? std::min<std::uint64_t>(header[3], 1000) : 1);
        std::set<std::pair<std::uint64_t, std::uint64_t>> arcs;
        std::uint64_t rows = 0;
        while (!rest.empty()) {
            const std::string_view line = take_line(rest);
            const std::vector<std::uint64_t> numbers = numbers_in(line);
            rows += trimmed(line).empty() || !numbers.empty() ? 1 : 0;
            is_even = is_even && (numbers.empty() || numbers.size() == header.size());
            for (std::size_t i = head; i < numbers.size(); i += 1 + code % 10) {
                if (rows > header[0] || numbers[i] - 1 >= header[0])
                    return;
                arcs.emplace(rows, numbers[i]);
            }
        }
        for (const auto& [from, to] : arcs) {
            if (to <= rows && !arcs.contains({to, from}))
                return;
            mutual_arcs += to <= rows && from != to ? 1 : 0;
        }
        fits = true;
        is_complete = rows >= header[0] && arcs.size() == 2 * header[1];
    }

    /// What is no whole number counts as 0.
    static std::vector<std::uint64_t> numbers_in(std::string_view line)
    {
        std::vector<std::uint64_t> numbers;
        for (Words words = Words::of_numbers(line); !words.at_end();)
            numbers.push_back(number_in<std::uint64_t>(words.next()).value_or(0));
        return numbers;
    }
};

/// The formats that are only numbers, by how those fit together.
std::optional<Family> numbered_family(Start start)
{
    std::string_view rest = start.text;
    std::string_view first = take_data_line(rest);
    for (unsigned titles = 0; titles < NumberLines::most_titles && is_prose(Words::of_numbers(first));
         ++titles)
        first = take_data_line(rest);
    if (is_one_number(first) && Words(first).next().find_first_of(",;") == std::string_view::npos)
        return counted_family(first, rest, start.is_whole);
    if (first.empty() || is_prose(Words::of_numbers(first)) || starts_as_csv(start.text))
        return std::nullopt;
    const MetisSample metis(first, rest);
    if (metis.fits && metis.is_even && metis.is_complete && metis.mutual_arcs > 0)
        throw Malformed{"the file fits both metis and edgelist: choose one with --format"};
    const bool is_metis = metis.fits && !metis.is_even && (metis.is_complete || metis.mutual_arcs > 0);
    return is_metis ? std::optional(Family::metis) : std::nullopt;
}

/// Whether the first rows are all as long as each other, as an edge list's are, and are not METIS's.
bool is_even_table(std::string_view start)
{
    const std::string_view first = take_data_line(start);
    const MetisSample metis(first, start);
    const std::size_t width = MetisSample::numbers_in(first).size();
    std::size_t rows = 0;
    for (std::string_view line; !(line = take_data_line(start)).empty(); ++rows)
        if (MetisSample::numbers_in(line).size() != width)
            return false;
    return !metis.fits && rows > 0;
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
