#pragma once

#include "gss/error.hh"
#include "gss/io/text.hh"

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace gss::run {
class Cluster;
}

namespace gss::cli {

/// An option is declared once, for parsing, for `--help`, and through that for the manual.
struct Option {
    const char* name;

    /// What its value is called, or null if it takes none.
    const char* value;

    const char* help;
};

/// The help of an option that only tunes the Glasgow solver. Using it gives a notice.
inline constexpr std::string_view no_effect = "accepted for the Glasgow solver's scripts; no effect";

constexpr Option tuning_option(const char* name, const char* value = nullptr)
{
    return {name, value, no_effect.data()};
}

/// A parsed command line. A value of the wrong kind throws InputError.
struct Arguments {
    std::string command_line;
    std::vector<std::string> operands;

    /// Each option's values, in order. Where only one makes sense, the last counts.
    std::map<std::string, std::vector<std::string>> options;

    /// Set under `gss-cluster`.
    run::Cluster* cluster = nullptr;

    [[nodiscard]] bool has(const std::string& name) const { return options.contains(name); }
    [[nodiscard]] std::string text(const std::string& name, const std::string& fallback = "") const;
    [[nodiscard]] std::span<const std::string> all(const std::string& name) const;
    [[nodiscard]] std::optional<std::uint64_t> count(const std::string& name) const;
    [[nodiscard]] std::optional<double> amount(const std::string& name) const;
};

/// The value that an option's word stands for. Throws InputError if it is none of these.
template <class Value>
Value parse_choice(const std::string& word, const std::string& option,
                   std::initializer_list<std::pair<const char*, Value>> choices)
{
    std::string words;
    for (const auto& choice : choices) {
        if (word == choice.first)
            return choice.second;
        words.append(words.empty() ? "" : &choice == choices.end() - 1 ? " or " : ", ").append(choice.first);
    }
    throw InputError(option + " must be " + words + ", not '" + io::excerpt(word) + "'");
}

/// A whole number that is not negative. `what` names it in an error.
std::uint64_t parse_count(const std::string& text, const std::string& what);

/// A finite number that is not negative.
double parse_amount(const std::string& text, const std::string& what);

struct Command {
    const char* name;
    const char* summary;

    /// As the usage line shows them, and how many there may be.
    const char* operands;
    std::size_t least_operands;
    std::size_t most_operands;

    std::string details;

    /// What follows the command's name, in runs that work from the project's folder.
    std::vector<const char*> examples;

    std::vector<Option> options;

    /// For each operand in turn, an option that may give it instead, as in the Glasgow solver.
    std::vector<const char*> operand_options{};

    /// Returns the exit status, or throws.
    int (*run)(const Arguments&);
};

/// `--help` and `--version` are known to every command. Throws InputError for bad usage.
Arguments parse(const Command& command, const std::string& program, std::span<const std::string> words);

std::string help_for(const Command& command, const std::string& program);

} // namespace gss::cli
