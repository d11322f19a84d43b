#include "src/options.hh"

#include "gss/error.hh"
#include "gss/io/text.hh"

#include <boost/program_options.hpp>

#include <charconv>
#include <cmath>
#include <sstream>

namespace gss::cli {

namespace po = boost::program_options;

namespace {

po::options_description describe(const Command& command)
{
    constexpr unsigned line_length = 100;
    po::options_description description("Options", line_length);
    for (const Option& option : command.options)
        if (option.value == nullptr)
            description.add_options()(option.name, option.help);
        else
            description.add_options()(option.name, po::value<std::string>()->value_name(option.value),
                                      option.help);
    for (const char* name : command.operand_options)
        description.add_options()(name, po::value<std::string>()->value_name("FILE"),
                                  "another way to name that file");
    description.add_options()("help", "show this help")("version", "show the version");
    return description;
}

template <class Number>
std::optional<Number> to_number(const std::string& text)
{
    Number number{};
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number);
    return error == std::errc{} && stop == end ? std::optional(number) : std::nullopt;
}

} // namespace

std::uint64_t parse_count(const std::string& text, const std::string& what)
{
    if (const auto count = to_number<std::uint64_t>(text))
        return *count;
    throw InputError(what + " must be a whole number from 0 to 2^64 - 1, not '" + io::excerpt(text) + "'");
}

double parse_amount(const std::string& text, const std::string& what)
{
    if (const auto amount = to_number<double>(text); amount && std::isfinite(*amount) && *amount >= 0)
        return *amount;
    throw InputError(what + " must be a number from 0 up, not '" + io::excerpt(text) + "'");
}

std::string Arguments::text(const std::string& name, const std::string& fallback) const
{
    return has(name) ? options.at(name).back() : fallback;
}

std::span<const std::string> Arguments::all(const std::string& name) const
{
    return has(name) ? std::span(options.at(name)) : std::span<const std::string>();
}

std::optional<std::uint64_t> Arguments::count(const std::string& name) const
{
    return has(name) ? std::optional(parse_count(text(name), "--" + name)) : std::nullopt;
}

std::optional<double> Arguments::amount(const std::string& name) const
{
    return has(name) ? std::optional(parse_amount(text(name), "--" + name)) : std::nullopt;
}

Arguments parse(const Command& command, const std::string& program, std::span<const std::string> words)
{
    const std::string hint = " (see '" + program + " --help')";
    const po::options_description description = describe(command);
    Arguments arguments;
    try {
        // No abbreviations: an option added later would break the scripts that used them.
        constexpr int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
        for (const po::option& option : po::command_line_parser({words.begin(), words.end()})
                                            .options(description)
                                            .style(style)
                                            .run()
                                            .options) {
            if (option.position_key >= 0)
                arguments.operands.push_back(option.value.at(0));
            else if (!option.value.empty() && option.value[0].empty())
                throw InputError("--" + option.string_key + " needs a value" + hint);
            else
                arguments.options[option.string_key].push_back(option.value.empty() ? "" : option.value[0]);
        }
    }
    catch (const po::error& error) {
        throw InputError(error.what() + hint);
    }
    auto& operands = arguments.operands;
    for (std::size_t i = 0; i < command.operand_options.size() && i <= operands.size(); ++i)
        if (const char* name = command.operand_options[i]; arguments.has(name))
            operands.insert(operands.begin() + static_cast<std::ptrdiff_t>(i), arguments.text(name));
    const std::size_t given = operands.size();
    if (!arguments.has("help") && !arguments.has("version") &&
        (given < command.least_operands || given > command.most_operands))
        throw InputError("usage: " + program + " " + command.operands + " [options]" + hint);
    return arguments;
}

std::string help_for(const Command& command, const std::string& program)
{
    std::ostringstream help;
    help << "Usage: " << program << " " << command.operands << " [options]\n\n"
         << command.details << "\n\n"
         << describe(command) << "\nExamples:\n";
    for (const char* const example : command.examples)
        help << "  " << program << " " << example << "\n";
    return help.str();
}

} // namespace gss::cli
