#include "gss/formats/molfile.hh"

#include "gss/formats/words.hh"

#include <algorithm>
#include <cctype>

namespace gss::formats {

namespace {

constexpr std::size_t stamp_length = 5;

std::string_view without_last_blanks(std::string_view text)
{
    return text.substr(0, text.find_last_not_of(" \t") + 1);
}

bool is_only_numbers(std::string_view text)
{
    return !is_blank_line(text) && text.find_first_not_of("0123456789 \t") == std::string_view::npos;
}

/// V2000 gives a number three columns, so those above 99 run together.
Vertex fixed_number(std::string_view line, std::size_t field, std::string_view what)
{
    constexpr std::size_t width = 3;
    const std::size_t start = width * field;
    const std::string_view text = line.substr(std::min(start, line.size()), width);
    if (!is_one_number(text))
        throw Malformed{"expected " + std::string(what) + " in columns " + std::to_string(start + 1) +
                        " to " + std::to_string(start + width) + " of '" + io::excerpt(line) + "'"};
    return Words(text).number<Vertex>(what);
}

bool is_symbol(std::string_view word)
{
    return !word.empty() && (std::isalpha(static_cast<unsigned char>(word[0])) != 0 || word[0] == '*');
}

/// In V2000 it follows three coordinates of ten columns each and a space, and may touch a negative number.
std::string_view fixed_symbol(std::string_view line)
{
    constexpr std::size_t gap = 30;
    if (line.size() > gap + 1 && line[gap] == ' ' && line.find_first_not_of(' ', gap) <= gap + 3)
        if (const std::string_view word = Words(line.substr(gap)).next(); is_symbol(word))
            return word.substr(0, word.find('-'));
    throw Malformed{"expected an atom's symbol in columns 32 to 34 of '" + io::excerpt(line) + "'"};
}

/// A list of elements, such as `[N,O]` or `NOT [N,O]`, gets the symbol that V2000 has for it.
std::string_view free_symbol(Words& words)
{
    std::string_view word = words.next();
    if (word.starts_with('"'))
        word = word.substr(1, word.find('"', 1) - 1);
    if (word == "NOT" || word.find('[') != std::string_view::npos)
        return "L";
    if (!is_symbol(word))
        throw Malformed{"expected an atom's symbol, but found '" + io::excerpt(word) + "'"};
    return word;
}

class MolfileReader {
public:
    MolfileReader(Input& input, Molecule& molecule) : input_(input), molecule_(molecule) {}

    bool read()
    {
        const std::optional<std::string_view> counts = find_counts_line();
        if (!counts)
            return false;
        if (without_last_blanks(*counts).ends_with("3000") && is_stamped_counts_line(*counts))
            read_v3000();
        else
            read_v2000(*counts);
        pass_properties();
        return true;
    }

private:
    /// It is the fourth line, but editors add and strip blank lines, so a stamp counts for more than the
    /// place.
    std::optional<std::string_view> find_counts_line()
    {
        const std::uint64_t fourth = input_.line_number() + molfile_header_lines + 1;
        std::size_t written = 0;
        for (std::string_view line; input_.read_line(line);) {
            if (is_stamped_counts_line(line) || (input_.line_number() == fourth && is_only_numbers(line)))
                return line;
            if (written == 0 &&
                (line.starts_with("$RXN") || line.starts_with("$RDFILE") || line.starts_with("$MDL")))
                throw Malformed{"'" + io::excerpt(line) +
                                "' starts a file of reactions or R-groups, not a molfile"};
            written += is_blank_line(line) ? 0 : 1;
            if (written > molfile_header_lines || ends_record(line))
                throw Malformed{"expected a molfile's counts of atoms and bonds after three lines of header, "
                                "but found '" +
                                io::excerpt(line) + "'"};
        }
        if (written > 0)
            throw Malformed{"the file is cut short: it ends before the counts of atoms and bonds"};
        return std::nullopt;
    }

    void read_v2000(std::string_view counts)
    {
        const Vertex atoms = fixed_number(counts, 0, "the number of atoms");
        const Vertex bonds = fixed_number(counts, 1, "the number of bonds");
        counts_line_ = input_.line_number();
        for (Vertex atom = 0; atom < atoms; ++atom)
            molecule_.add_atom(atom + 1, fixed_symbol(next_item(atom, atoms, "atoms")));
        for (Vertex bond = 0; bond < bonds; ++bond) {
            const std::string_view line = next_item(bond, bonds, "bonds");
            const Vertex from = fixed_number(line, 0, "a bond's first atom");
            const Vertex to = fixed_number(line, 1, "a bond's second atom");
            molecule_.add_bond(from, to, fixed_number(line, 2, "a bond's type"));
        }
        const std::string_view after = next_line();
        if (is_only_numbers(after))
            throw Malformed{"there are more bonds than " + declared(bonds)};
        if (bonds == 0 && after.find('.') == coordinate_point)
            throw Malformed{"there are more atoms than " + declared(atoms)};
        input_.unread_line(after);
    }

    /// The line of an atom or a bond in V2000.
    std::string_view next_item(Vertex done, Vertex count, const char* items)
    {
        const std::optional<std::string_view> line = next_written_line();
        if (line && !ends_molfile(*line) && !ends_record(*line))
            return *line;
        throw Malformed{(line ? "the molecule ends after " : "the file is cut short: it ends after ") +
                        std::to_string(done) + " " + items + ", of " + declared(count)};
    }

    void read_v3000()
    {
        if (Words words = next_entry(); words.next() != "BEGIN" || words.next() != "CTAB")
            throw Malformed{"expected 'M  V30 BEGIN CTAB'"};
        Words counts = next_entry();
        if (counts.next() != "COUNTS")
            throw Malformed{"expected 'M  V30 COUNTS'"};
        const auto atoms = counts.number<Vertex>("the number of atoms");
        const auto bonds = counts.number<Vertex>("the number of bonds");
        counts_line_ = input_.line_number();
        std::uint64_t atoms_read = 0;
        std::uint64_t bonds_read = 0;
        for (;;) {
            Words words = next_entry();
            const std::string_view verb = words.next();
            const std::string_view block = words.next();
            if (verb == "BEGIN" && block == "ATOM")
                atoms_read += read_block(&MolfileReader::read_atom);
            else if (verb == "BEGIN" && block == "BOND")
                bonds_read += read_block(&MolfileReader::read_bond);
            else if (verb == "END" && block == "CTAB")
                break;
        }
        check_count(atoms_read, atoms, "atoms");
        check_count(bonds_read, bonds, "bonds");
    }

    /// Returns the number of its entries.
    std::uint64_t read_block(void (MolfileReader::*read_entry)(Words))
    {
        for (std::uint64_t count = 0;; ++count) {
            const Words words = next_entry();
            if (Words(words).next() == "END")
                return count;
            (this->*read_entry)(words);
        }
    }

    void read_atom(Words words)
    {
        const auto number = words.number<Vertex>("an atom's number");
        molecule_.add_atom(number, free_symbol(words));
    }

    void read_bond(Words words)
    {
        words.number<Vertex>("a bond's number");
        const auto type = words.number<std::uint32_t>("a bond's type");
        const auto from = words.number<Vertex>("a bond's first atom");
        molecule_.add_bond(from, words.number<Vertex>("a bond's second atom"), type);
    }

    /// What follows `M  V30` on the next line, and on those that a final `-` joins to it.
    Words next_entry()
    {
        constexpr std::string_view prefix = "M  V30 ";
        for (entry_.clear();; entry_.pop_back()) {
            const std::string_view line = next_line();
            if (!line.starts_with(prefix))
                throw Malformed{"expected a line that starts with 'M  V30', but found '" + io::excerpt(line) +
                                "'"};
            entry_ += without_last_blanks(line.substr(prefix.size()));
            if (!entry_.ends_with('-'))
                return Words(entry_);
        }
    }

    void check_count(std::uint64_t found, Vertex count, const char* items) const
    {
        if (found != count)
            throw Malformed{"the molecule has " + std::to_string(found) + " " + items + ", not " +
                            declared(count)};
    }

    /// Charges, isotopes, groups and the like. In old SD files, the record's end may serve for `M  END`.
    void pass_properties()
    {
        for (std::string_view line = next_line(); !ends_molfile(line); line = next_line()) {
            if (ends_record(line))
                return input_.unread_line(line);
            if (is_stamped_counts_line(line))
                throw Malformed{"another molecule starts here, before the line 'M  END' of the last"};
        }
    }

    std::optional<std::string_view> next_written_line()
    {
        for (std::string_view line; input_.read_line(line);)
            if (!is_blank_line(line))
                return line;
        return std::nullopt;
    }

    std::string_view next_line()
    {
        if (const std::optional<std::string_view> line = next_written_line())
            return *line;
        throw Malformed{"the file is cut short: it ends before the line 'M  END'"};
    }

    [[nodiscard]] std::string declared(Vertex count) const
    {
        return "the " + std::to_string(count) + " that line " + std::to_string(counts_line_) + " declares";
    }

    /// Where a V2000 atom's line has its first decimal point.
    static constexpr std::size_t coordinate_point = 5;

    Input& input_;
    Molecule& molecule_;
    std::uint64_t counts_line_ = 0;
    std::string entry_;
};

} // namespace

bool is_stamped_counts_line(std::string_view line)
{
    line = without_last_blanks(line);
    if (line.size() <= stamp_length)
        return false;
    const std::string_view stamp = line.substr(line.size() - stamp_length);
    return (stamp[0] == 'V' || stamp[0] == 'v') && (stamp.ends_with("2000") || stamp.ends_with("3000")) &&
           is_only_numbers(line.substr(0, line.size() - stamp_length));
}

bool ends_molfile(std::string_view line)
{
    Words words(line);
    return words.next() == "M" && words.next().starts_with("END");
}

bool ends_record(std::string_view line)
{
    return line.starts_with("$$$$");
}

bool is_blank_line(std::string_view line)
{
    return line.find_first_not_of(" \t\x1a") == std::string_view::npos;
}

bool read_molfile(Input& input, Molecule& molecule)
{
    return MolfileReader(input, molecule).read();
}

} // namespace gss::formats
