#include "gss/formats/detect_numbers.hh"

#include "gss/formats/number_lines.hh"
#include "gss/formats/table_layout.hh"

#include <set>

namespace gss::formats {

namespace {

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

/// Whether the lines are pairs that fit no variant of LAD.
bool goes_on_as_edges(std::string_view rest)
{
    bool fits_plain = true;
    bool fits_labelled = true;
    std::size_t rows = 0;
    for (std::string_view line; !(line = take_data_line(rest)).empty(); ++rows) {
        Words words = Words::of_numbers(line);
        fits_plain = words.next() == "1" && fits_plain;
        const std::string_view second = words.next();
        fits_labelled = fits_labelled && second == "0";
        if (second.empty() || !words.at_end())
            return false;
    }
    return rows > 1 && !fits_plain && !fits_labelled;
}

/// Of a file whose first line is that one number.
Family counted_family(std::string_view first, std::string_view rest, bool is_whole)
{
    const std::uint64_t vertices = number_in<std::uint64_t>(Words::of_numbers(first).next()).value_or(0);
    if (goes_on_as_vf(rest, vertices, is_whole))
        return Family::vf;
    if (goes_on_as_edges(rest))
        throw Malformed{"one number above a list of edges fits no format: to pass over it, use --format "
                        "edgelist --title-lines 1"};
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

} // namespace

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

} // namespace gss::formats
