#include "src/program.hh"

#include "gss/certificate.hh"
#include "gss/io/text.hh"
#include "src/commands.hh"
#include "src/console.hh"

#include <algorithm>
#include <new>

namespace gss::cli {

namespace {

enum ExitStatus { ran = 0, rejected = 1, bad_input = 2, machine_failed = 3 };

constexpr std::string_view version_line = "gss " GSS_VERSION "\n";

std::string overview(const std::vector<Command>& commands)
{
    constexpr std::size_t name_width = 10;
    std::string text = "Usage: gss COMMAND ...\n\nAnswers hard questions about graphs, and proves each "
                       "answer.\n\nCommands:\n";
    for (const Command& command : commands)
        text.append("  ")
            .append(command.name)
            .append(name_width - std::string_view(command.name).size(), ' ')
            .append(command.summary)
            .append("\n");
    return text + "\nExample:\n  gss clique instances/keller4.clq --verify\n\n'gss COMMAND --help' lists a "
                  "command's options, and 'gss --version' shows the version.\n";
}

int print(std::string_view text)
{
    StandardOutput().write(text);
    return ran;
}

int dispatch(const std::vector<std::string>& argv, std::string program, std::string_view name,
             run::Cluster* cluster = nullptr)
{
    const std::vector commands{clique_command(), mcs_command(),    subgraph_command(), colour_command(),
                               trim_command(),   verify_command(), remake_command(),   drat_command(),
                               draw_command(),   info_command(),   convert_command(),  generate_command()};
    auto words = std::span(argv).subspan(std::min<std::size_t>(argv.size(), 1));
    if (name.empty()) {
        if (words.empty())
            throw InputError("a command is needed\n" + overview(commands));
        name = words[0];
        if (name == "--help" || name == "-h" || name == "help")
            return print(overview(commands));
        if (name == "--version")
            return print(version_line);
        program += " " + words[0];
        words = words.subspan(1);
    }
    const auto command = std::ranges::find(commands, name, &Command::name);
    if (command == commands.end())
        throw InputError("there is no command '" + io::excerpt(name) + "' (see 'gss --help')");

    Arguments arguments = parse(*command, program, words);
    if (arguments.has("help"))
        return print(help_for(*command, program));
    if (arguments.has("version"))
        return print(version_line);
    for (const std::string& word : argv)
        arguments.command_line += (arguments.command_line.empty() ? "" : " ") + word;
    arguments.cluster = cluster;
    if (cluster != nullptr && name != "trim" && !arguments.has("prove") && !arguments.has("verify")) {
        if (!arguments.has("out"))
            throw InputError("name a folder for the run with --out, or use --prove or --verify");
        arguments.options.insert({{"prove", {"proof"}}, {"verify", {""}}});
    }
    for (const Option& option : command->options)
        if (option.help == no_effect && arguments.has(option.name))
            notice(std::string("notice: --") + option.name +
                   " tunes the Glasgow solver, and has no effect here");
    return command->run(arguments);
}

int fail(ExitStatus status, const std::string& message)
{
    notice("error: " + message);
    return status;
}

template <class Run>
int exit_status_of(const Run& run)
{
    catch_write_failures();
    try {
        return run();
    }
    catch (const CertificateError& error) {
        return fail(rejected, error.what());
    }
    catch (const InputError& error) {
        return fail(bad_input, error.what());
    }
    catch (const std::bad_alloc&) {
        return fail(machine_failed, "out of memory");
    }
    catch (const std::exception& error) {
        return fail(machine_failed, error.what());
    }
}

} // namespace

int run_program(int argc, char** argv, std::string_view program, std::string_view only_command)
{
    return exit_status_of([&] { return dispatch({argv, argv + argc}, std::string(program), only_command); });
}

int run_on_cluster(const std::vector<std::string>& argv, run::Cluster& cluster)
{
    return exit_status_of([&] { return dispatch(argv, "gss-cluster", "", &cluster); });
}

} // namespace gss::cli
