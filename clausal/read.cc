#include "clausal/read.hh"

#include "gss/certificate.hh"
#include "gss/formats/decode.hh"
#include "gss/formats/decompress.hh"
#include "gss/io/text.hh"

#include <charconv>
#include <utility>

namespace gss::clausal {

namespace {

using formats::Input;
using formats::Malformed;

std::string_view take_word(std::string_view& line)
{
    const auto is_space = [](char c) { return c == ' ' || c == '\t'; };
    std::size_t start = 0;
    while (start < line.size() && is_space(line[start]))
        ++start;
    std::size_t end = start;
    while (end < line.size() && !is_space(line[end]))
        ++end;
    const std::string_view word = line.substr(start, end - start);
    line.remove_prefix(end);
    return word;
}

Literal number_in(std::string_view word, Literal least, Literal most)
{
    Literal number = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
    if (error != std::errc{} || end != word.data() + word.size() || number < least || number > most)
        throw Malformed{"expected a number from " + std::to_string(least) + " to " + std::to_string(most) +
                        ", not '" + io::excerpt(word) + "'"};
    return number;
}

Lists formula_in(Input& input)
{
    Lists formula;
    Literal variables = -1;
    std::size_t declared = 0;
    for (std::string_view line; input.read_line(line);) {
        std::string_view word = take_word(line);
        if (word.empty() || word[0] == 'c')
            continue;
        if (word == "%") // SATLIB's end
            break;
        if (variables < 0) {
            if (word != "p" || take_word(line) != "cnf")
                throw Malformed{"expected 'p cnf VARIABLES CLAUSES'"};
            variables = number_in(take_word(line), 0, most_variables);
            declared = static_cast<std::size_t>(number_in(take_word(line), 0, 1 << 30));
            continue;
        }
        for (; !word.empty(); word = take_word(line)) {
            const Literal literal = number_in(word, -variables, variables);
            literal == 0 ? formula.close() : formula.push(literal);
        }
    }
    if (variables < 0)
        throw Malformed{"the file has no line 'p cnf VARIABLES CLAUSES'"};
    if (formula.is_open() || formula.size() != declared)
        throw Malformed{"the file has " + std::to_string(formula.size()) + " whole clauses, but declares " +
                        std::to_string(declared)};
    return formula;
}

Proof text_proof_in(Input& input)
{
    Proof proof;
    bool is_in_step = false;
    for (std::string_view line; input.read_line(line);)
        for (std::string_view word; !(word = take_word(line)).empty() && word[0] != 'c';) {
            if (!std::exchange(is_in_step, true)) {
                proof.is_deletion.push_back(word == "d");
                proof.places.push_back(input.line_number());
                if (word == "d")
                    continue;
            }
            const Literal literal = number_in(word, -most_variables, most_variables);
            is_in_step = literal != 0;
            is_in_step ? proof.clauses.push(literal) : proof.clauses.close();
        }
    if (is_in_step)
        throw Malformed{"the proof is cut short within a clause"};
    return proof;
}

/// Each of its steps begins with one of these letters and ends in a zero byte. Text has none, and UTF-16 has
/// one at once.
bool is_binary(Input& input)
{
    const std::string_view start = input.start().text;
    return !start.empty() &&
           (start[0] == 'a' || (start[0] == 'd' && start.find('\0') != std::string_view::npos &&
                                !start.starts_with(std::string_view("d\0 \0", 4))));
}

/// `parse` gets the bytes, decompressed.
template <class Error, class Parse>
auto parse_file(const std::filesystem::path& path, run::Watch& watch, const Parse& parse)
{
    Input input = formats::open_input(path, watch);
    try {
        const formats::Compression compression = compression_of(input);
        input = decompress(std::move(input), compression, watch);
        return parse(input);
    }
    catch (const Malformed& error) {
        const std::string place = error.byte
                                      ? " byte " + std::to_string(*error.byte)
                                      : std::to_string(std::max<std::uint64_t>(input.line_number(), 1));
        throw Error(path.string() + ":" + place + ": " + error.cause);
    }
}

Input& as_text(Input& input, run::Watch& watch)
{
    std::string encoding;
    return input = decode_text(std::move(input), encoding, watch);
}

} // namespace

Lists read_formula(const std::filesystem::path& path, run::Watch& watch)
{
    return parse_file<InputError>(path, watch,
                                  [&](Input& input) { return formula_in(as_text(input, watch)); });
}

Proof read_proof(const std::filesystem::path& path, run::Watch& watch)
{
    Proof read = parse_file<CertificateError>(path, watch, [&](Input& input) {
        if (!is_binary(input))
            return text_proof_in(as_text(input, watch));
        Proof proof;
        BinaryReader reader(proof);
        for (std::string_view bytes; !(bytes = input.ahead()).empty(); input.skip(bytes.size()))
            reader.read(bytes);
        reader.finish();
        return proof;
    });
    read.file = path;
    return read;
}

/// A literal is twice its variable, plus 1 if it is negative, in groups of seven bits.
void BinaryReader::read(std::string_view bytes)
{
    for (const char c : bytes) {
        const auto byte = static_cast<unsigned char>(c);
        const std::uint64_t offset = offset_++;
        if (!std::exchange(is_in_step_, true)) {
            if (c != 'a' && c != 'd')
                throw Malformed{.cause = "a step of a binary proof starts with 'a' or 'd'", .byte = offset};
            proof_.is_deletion.push_back(c == 'd');
            proof_.places.push_back(offset);
            continue;
        }
        number_ |= std::uint64_t{byte & 0x7fU} << shift_;
        shift_ = byte < 0x80 ? 0 : shift_ + 7;
        if (shift_ > 28 || number_ / 2 > most_variables || (shift_ == 0 && number_ == 1))
            throw Malformed{.cause = "a variable is not from 1 to " + std::to_string(most_variables),
                            .byte = offset};
        if (shift_ > 0)
            continue;
        const auto variable = static_cast<Literal>(number_ / 2);
        is_in_step_ = number_ != 0;
        is_in_step_ ? proof_.clauses.push(number_ % 2 == 1 ? -variable : variable) : proof_.clauses.close();
        number_ = 0;
    }
}

void BinaryReader::finish() const
{
    if (is_in_step_)
        throw Malformed{.cause = "the proof is cut short within a clause", .byte = offset_};
}

} // namespace gss::clausal
