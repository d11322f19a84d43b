#include "gss/formats/molecule.hh"
#include "gss/formats/molfile.hh"
#include "gss/formats/readers.hh"

namespace gss::formats {

namespace {

/// Passes the data items after a molfile, and the `$$$$`. Molfiles that were simply joined lack that line, so
/// a counts line outside an item starts the next record too.
void pass_data_items(Input& input)
{
    bool is_in_item = false;
    for (std::string_view line; input.read_line(line) && !ends_record(line);) {
        if (!is_in_item && is_stamped_counts_line(line))
            return input.unread_line(line);
        is_in_item = line.starts_with('>') || (is_in_item && !is_blank_line(line));
    }
}

/// Without parsing it, so that one bad molecule does not hide those after it. False if only blank lines are
/// left.
bool pass_record(Input& input)
{
    bool is_written = false;
    for (std::string_view line; input.read_line(line);) {
        if (ends_record(line))
            return true;
        if (ends_molfile(line)) {
            pass_data_items(input);
            return true;
        }
        is_written = is_written || !is_blank_line(line);
    }
    return is_written;
}

bool has_another_record(Input& input)
{
    pass_data_items(input);
    for (std::string_view line; input.read_line(line);)
        if (!is_blank_line(line) && !ends_record(line))
            return true;
    return false;
}

} // namespace

void read_sdf(Input& input, Reading& reading)
{
    const std::uint64_t wanted = reading.record();
    std::uint64_t passed = 0;
    while (passed + 1 < wanted && pass_record(input))
        ++passed;
    Molecule molecule(reading, reading.options.hydrogens);
    if (!read_molfile(input, molecule))
        throw Malformed{passed == 0 ? "the file is empty"
                                    : "there is no record " + std::to_string(wanted) +
                                          ": the file ends after record " + std::to_string(passed)};
    // Looking ahead also reaches the end of a file of one record, where gzip's checksum is tested.
    if (has_another_record(input) && !reading.options.record)
        reading.notices.emplace_back("only the first record is read: to choose another, use --record");
    molecule.finish();
}

} // namespace gss::formats
