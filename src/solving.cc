#include "src/solving.hh"

#include "gss/bits/isa.hh"
#include "gss/run/monitor.hh"
#include "src/reading.hh"

#include <array>
#include <ctime>

#include <unistd.h>

namespace gss::cli {

Solving::Solving(const Arguments& arguments)
    : arguments_(arguments), isa_(name_of(bits::chosen_isa())),
      timeout_(arguments.amount("timeout").value_or(0)), drawing_(arguments.text("draw"), arguments)
{
    if (arguments.text("draw") == "-")
        throw InputError("--draw needs a file, since the result goes to standard output");
    std::array<char, 256> host{};
    gethostname(host.data(), host.size() - 1);
    std::array<char, 32> date{};
    const std::time_t now = std::time(nullptr);
    std::tm local{};
    std::strftime(date.data(), date.size(), "%F %T", localtime_r(&now, &local));

    report_.add_text("hostname", host.data());
    report_.add_text("commandline", arguments.command_line);
    report_.add_text("started_at", date.data());
}

ModelKind Solving::model() const
{
    using enum ModelKind;
    return parse_choice<ModelKind>(arguments_.text("model", "auto"), "--model",
                                   {{"auto", automatic}, {"standard", standard}, {"compact", compact}});
}

Graph Solving::read(const std::string& path, const std::string& which) const
{
    const bool certifies =
        arguments_.has("verify") || arguments_.has("out") || !arguments_.text("prove").empty();
    ReadOptions reading = read_options_of(arguments_, which);
    reading.limits = certifies ? Limits{.stop = &interrupts_.second} : limits_left();
    const OnProgress line = progress_line("reading");
    const run::Monitor monitor(line);
    return read_graph(path, reading);
}

std::optional<Graph> Solving::read_one() const
try {
    Graph graph = read(arguments_.operands[0]);
    notice_loops(graph);
    return graph;
}
catch (const ReadStopped&) {
    notice("notice: stopped before the graph had been read");
    return {};
}

std::pair<Graph, Graph> Solving::read_two(const std::string& first, const std::string& second)
{
    const std::vector<std::string>& paths = arguments_.operands;
    if (paths[0] == "-" && paths[1] == "-")
        throw InputError("only one of the graphs can come from standard input");
    report_.add_text(first + "_file", paths[0]);
    report_.add_text(second + "_file", paths[1]);
    std::pair graphs{read(paths[0], first), read(paths[1], second)};
    add_graph(report_, first, graphs.first);
    add_graph(report_, second, graphs.second);
    return graphs;
}

Limits Solving::begin_search()
{
    search_start_ = Clock::now();
    return limits_left();
}

std::uint64_t Solving::microseconds() const
{
    const Clock::time_point now = Clock::now();
    return static_cast<std::uint64_t>((now - search_start_.value_or(now)) / std::chrono::microseconds(1));
}

void Solving::finish(bool verified)
{
    if (arguments_.has("verify"))
        report_.add_truth("verified", verified);
    report_.add_number("runtime", microseconds() / 1000);
    report_.add_text("isa", isa_);
    report_.print(arguments_.has("json"));
    drawing_.write();
}

void Solving::expect_count() const
{
    if (arguments_.has("draw"))
        throw InputError("--draw shows one solution, so it cannot be combined with a count");
}

Limits Solving::limits_left() const
{
    Limits limits{.stop = &interrupts_.first};
    if (timeout_ > 0)
        limits.time = std::chrono::duration<double>(timeout_) - (Clock::now() - start_);
    return limits;
}

} // namespace gss::cli
