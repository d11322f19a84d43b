#include "gss/formats/detect.hh"

#include "gss/formats/arg.hh"
#include "gss/formats/decode.hh"
#include "gss/formats/molfile.hh"
#include "gss/formats/words.hh"

#include <algorithm>

namespace gss::formats {

namespace {

constexpr std::size_t detection_bytes = 4096;

/// Takes the next line that is not blank off the front of `rest`.
std::string_view take_line(std::string_view& rest)
{
    rest.remove_prefix(std::min(rest.find_first_not_of(" \t\r\n"), rest.size()));
    const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
    rest.remove_prefix(line.size());
    return line;
}

std::string extension_of(const std::filesystem::path& path)
{
    return (path.extension() == ".gz" ? path.stem() : path).extension();
}

/// The ARG database names the graphs of its pairs `.A00` and `.B00` to `.A99` and `.B99`.
bool has_arg_name(const std::filesystem::path& path)
{
    const std::string extension = extension_of(path);
    return extension.size() == 4 && (extension[1] == 'A' || extension[1] == 'B') &&
           is_one_number(std::string_view(extension).substr(2));
}

bool is_never_in_text(unsigned char byte)
{
    return byte < '\t';
}

/// A molfile's counts line comes after three lines, any of which may be blank.
bool starts_as_molfile(std::string_view start)
{
    for (std::size_t line = 0; line <= molfile_header_lines; ++line)
        if (is_stamped_counts_line(take_line(start)))
            return true;
    return false;
}

} // namespace

std::optional<Family> family_by_name(const std::filesystem::path& path)
{
    const std::string extension = extension_of(path);
    if (extension == ".clq" || extension == ".col" || extension == ".b")
        return Family::dimacs;
    if (extension == ".csv")
        return Family::csv;
    if (extension == ".lad")
        return Family::lad;
    if (extension == ".sdf" || extension == ".sd" || extension == ".mol")
        return Family::sdf;
    return std::nullopt;
}

bool is_arg(const std::filesystem::path& path, Input& input)
{
    const std::string_view start = input.peek(detection_bytes).substr(0, detection_bytes);
    const Encoding encoding = encoding_of(start);
    if (encoding.mark_length > 0 || std::ranges::none_of(start, is_never_in_text))
        return false;
    // The high byte of a vertex count below 2304 is not text, so a damaged file too gets this format's error.
    if (encoding.wide == nullptr && start.size() > 1 && is_never_in_text(start[1]))
        return true;
    return has_arg_name(path) || fits_an_arg_layout(input);
}

Family family_of_text(Input& input)
{
    std::string_view start = input.peek(detection_bytes);
    if (starts_as_molfile(start))
        return Family::sdf;
    const std::string_view first = take_line(start);
    if (is_one_number(first)) {
        // Binary DIMACS goes on with its preamble.
        const std::string_view second = take_line(start);
        return second.starts_with('c') || second.starts_with('p') ? Family::dimacs : Family::lad;
    }
    const bool is_comment = Words(first).next() == "c" || first.starts_with('#') || first.starts_with('%');
    return !is_comment && first.find_first_of(",;>") != std::string_view::npos ? Family::csv : Family::dimacs;
}

} // namespace gss::formats
