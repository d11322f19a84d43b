#include "gss/proof/count_check.hh"

#include "gss/certificate.hh"
#include "gss/proof/proof_log.hh"

#include <algorithm>
#include <charconv>
#include <fstream>
#include <unordered_set>
#include <vector>

namespace gss::proof {

namespace {

/// So that the checker cannot see a step where we see none.
bool is_one_step(std::string_view line)
{
    return line.ends_with(';') && line.find(';') == line.size() - 1 &&
           line.find('%') == std::string_view::npos;
}

bool is_implied_step(std::string_view line)
{
    const auto lists_numbers = [&](std::string_view rule) {
        return line.starts_with(rule) &&
               line.find_first_not_of("0123456789 ;", rule.size()) == std::string_view::npos;
    };
    return line.starts_with("pol ") || line.starts_with("rup ") || lists_numbers("del id ") ||
           lists_numbers("core id ") || lists_numbers("f ");
}

/// Exactly as we write it: with no witness, and with nothing but propagation in its subproof.
bool is_core_deletion(std::string_view line)
{
    if (!line.starts_with("delc "))
        return false;
    const auto number_at = [&](std::size_t start) {
        std::uint64_t number = 0;
        std::from_chars(line.data() + start, line.data() + line.size(), number);
        return ConstraintId{number};
    };
    io::Text expected;
    write_core_deletion(expected, number_at(line.find(' ') + 1),
                        number_at(line.rfind(' ', line.find(';')) + 1));
    return (expected << ";").view() == line;
}

/// Takes the signs from the line. False unless it is then exactly the one that logs that assignment.
bool read_signs(std::string_view line, std::span<Literal> assignment)
{
    std::size_t space = 0;
    for (Literal& literal : assignment) {
        space = line.find(' ', space + 1);
        if (space == std::string_view::npos)
            return false;
        literal.negated = line.substr(space).starts_with(" ~");
    }
    io::Text expected;
    write_counted_solution(expected, assignment);
    return (expected << ";").view() == line;
}

std::u32string true_places(std::span<const Literal> assignment)
{
    std::u32string places;
    for (std::size_t i = 0; i < assignment.size(); ++i)
        if (!assignment[i].negated)
            places.push_back(static_cast<char32_t>(i));
    return places;
}

} // namespace

void check_count(const std::filesystem::path& log, std::span<const Literal> variables,
                 const SolutionTest& fault_in, std::uint64_t claimed, run::Watch& watch)
{
    std::ifstream file(log, std::ios::binary);
    std::uint64_t number = 1;
    const auto require = [&](bool holds, std::string_view fault) {
        if (!holds)
            throw CertificateError(log.string() + ":" + std::to_string(number) +
                                   ": the proof shows no count: " + std::string(fault));
    };
    std::string line;
    require(std::getline(file, line) && line == start_of_proof, "it does not start as gss's proofs do");

    std::vector<Literal> assignment(variables.begin(), variables.end());
    std::unordered_set<std::u32string> solutions;
    bool contradicted = false;
    for (++number; std::getline(file, line) && line != no_output; ++number) {
        watch.spend(static_cast<run::Work>(10 * line.size()));
        require(std::ranges::all_of(line, [](char c) { return c >= ' ' && c <= '~'; }),
                "the line is not plain text");
        if (line.starts_with('%'))
            continue;
        contradicted = line.starts_with("rup >= 1 :");
        if (is_core_deletion(line))
            continue;
        require(is_one_step(line), "the line is not one step");
        if (is_implied_step(line))
            continue;
        require(line.starts_with("solx "), "this rule could lose solutions");
        require(read_signs(line, assignment),
                "the solution does not give each variable of the model its value");
        const std::string fault = fault_in(assignment);
        require(fault.empty(), "the solution is none: " + fault);
        require(solutions.insert(true_places(assignment)).second, "the solution is logged twice");
    }
    require(contradicted, "its last step is no contradiction");
    if (solutions.size() != claimed)
        throw CertificateError(log.string() + ": the proof does not show the manifest's claim: it counts " +
                               std::to_string(solutions.size()) + " solutions, not " +
                               std::to_string(claimed));
}

} // namespace gss::proof
