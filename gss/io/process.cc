#include "gss/io/process.hh"

#include "gss/error.hh"
#include "gss/io/descriptor.hh"
#include "gss/io/text.hh"
#include "gss/run/monitor.hh"

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <utility>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace gss::io {

namespace {

/// A running program. It does not outlive this object.
class Child {
public:
    Child(std::vector<std::string>& command, int output) : name_(command.front())
    {
        std::vector<char*> arguments;
        arguments.reserve(command.size() + 1);
        for (std::string& argument : command)
            arguments.push_back(argument.data());
        arguments.push_back(nullptr);

        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
        posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
        posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
        const int error = posix_spawn(&pid_, arguments[0], &actions, nullptr, arguments.data(), environ);
        posix_spawn_file_actions_destroy(&actions);
        if (error != 0)
            throw MachineError(name_ + ": cannot run: " + cause_of(error));
    }

    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

    ~Child()
    {
        if (pid_ != 0) {
            ::kill(pid_, SIGKILL);
            reap();
        }
    }

    Exit wait()
    {
        const std::optional<int> status = reap();
        if (!status)
            throw MachineError(name_ + ": cannot learn how it ended");
        return WIFSIGNALED(*status) ? Exit{.signal = WTERMSIG(*status)}
                                    : Exit{.status = WEXITSTATUS(*status)};
    }

    /// How much of the files that it maps it has touched, its own code included. 0 if the system does not
    /// say.
    [[nodiscard]] std::uint64_t touched_bytes() const
    {
        std::uint64_t pages = 0;
        std::ifstream("/proc/" + std::to_string(pid_) + "/statm") >> pages >> pages >> pages;
        return pages * static_cast<std::uint64_t>(::sysconf(_SC_PAGESIZE));
    }

private:
    std::optional<int> reap()
    {
        const pid_t pid = std::exchange(pid_, 0);
        int status = 0;
        while (::waitpid(pid, &status, 0) < 0)
            if (errno != EINTR)
                return std::nullopt;
        return status;
    }

    std::string name_;
    pid_t pid_ = 0;
};

bool is_program(const std::filesystem::path& path)
{
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored) && ::access(path.c_str(), X_OK) == 0;
}

} // namespace

std::filesystem::path find_program(const std::string& name, const std::string& other_folders)
{
    if (name.find('/') != std::string::npos)
        return is_program(name) ? name : "";
    const char* const path = std::getenv("PATH");
    std::istringstream list((path == nullptr ? "" : path) + (":" + other_folders));
    for (std::string folder; std::getline(list, folder, ':');)
        if (auto found = std::filesystem::path(folder) / name; !folder.empty() && is_program(found))
            return found;
    return {};
}

Exit run_process(std::vector<std::string> command, const std::function<void(std::string_view)>& on_line,
                 run::Watch& watch, std::uint64_t mapped_bytes)
{
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0)
        throw MachineError("cannot make a pipe: " + cause_of(errno));
    const Descriptor ours(ends[0]);
    Descriptor theirs(ends[1]);
    Child child(command, theirs.get());
    theirs.reset();
    // VeriPB's own report prints a line for each step, which would slow the check.
    const run::GaugeOf gauge([&](Progress& progress) {
        if (const std::uint64_t touched = mapped_bytes > 0 ? child.touched_bytes() : 0; touched > 0)
            progress.done =
                static_cast<double>(touched) / static_cast<double>(std::max(touched, mapped_bytes));
    });

    constexpr std::size_t longest_line = 4096;
    std::array<char, longest_line> buffer{};
    std::string line;
    for (;; watch.check()) {
        const std::optional<std::size_t> count = ours.read(buffer, watch);
        if (!count)
            throw MachineError("cannot read from a pipe: " + cause_of(errno));
        if (*count == 0)
            break;
        for (const char c : std::string_view(buffer.data(), *count)) {
            if (c == '\n')
                on_line(std::exchange(line, {}));
            else if (line.size() < longest_line)
                line += c;
        }
    }
    if (!line.empty())
        on_line(line);
    return child.wait();
}

} // namespace gss::io
