#include "src/console.hh"

#include "gss/error.hh"
#include "gss/io/text.hh"

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <mutex>
#include <utility>

#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace gss::cli {

namespace {

Interrupts interrupts;
std::atomic<long long> first_interrupt_us;

std::mutex output_mutex;
bool shows_live_line = false;

/// Clears the live line, and keeps it away while the lock is held.
[[nodiscard]] std::unique_lock<std::mutex> take_console()
{
    std::unique_lock lock(output_mutex);
    if (std::exchange(shows_live_line, false))
        std::fputs("\r\x1b[K", stderr);
    return lock;
}

void on_interrupt(int /*signal*/)
{
    // `timeout` and other wrappers deliver one interrupt twice: to the program, and to its process group.
    constexpr long long echo_us = 5'000;
    timespec now{};
    clock_gettime(CLOCK_MONOTONIC, &now);
    const long long now_us = now.tv_sec * 1'000'000LL + now.tv_nsec / 1'000;
    if (!interrupts.first.stopped()) {
        first_interrupt_us = now_us;
        interrupts.first.stop();
    }
    else if (now_us - first_interrupt_us > echo_us) {
        interrupts.first.abandon();
        interrupts.second.stop();
    }
}

void handle(int signal, void (*handler)(int))
{
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART;
    sigaction(signal, &action, nullptr);
}

} // namespace

void StandardOutput::write(std::string_view text)
{
    const auto console = take_console();
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        throw MachineError("standard output: cannot write: " + io::cause_of(errno));
}

void notice(const std::string& line)
{
    const auto console = take_console();
    std::fputs((line + "\n").c_str(), stderr);
}

bool has_live_line()
{
    const char* const terminal = std::getenv("TERM");
    return ::isatty(STDERR_FILENO) != 0 && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

void show_live_line(std::string line)
{
    if (const pid_t foreground = ::tcgetpgrp(STDERR_FILENO); foreground > 0 && foreground != ::getpgrp())
        return;
    // A line that wraps could not be taken back.
    if (winsize window{}; ::ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0)
        line.resize(std::min<std::size_t>(line.size(), window.ws_col - 1));
    const std::scoped_lock lock(output_mutex);
    std::fputs(("\r" + line + "\x1b[K").c_str(), stderr);
    shows_live_line = true;
}

const Interrupts& catch_interrupts()
{
    handle(SIGINT, on_interrupt);
    handle(SIGTERM, on_interrupt);
    return interrupts;
}

void catch_write_failures()
{
    handle(SIGPIPE, SIG_IGN);
    handle(SIGXFSZ, SIG_IGN);
    // A stream that was closed would pass its number to the next file, and notices would land in a proof.
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        if (::fcntl(stream, F_GETFD) < 0)
            ::open("/dev/null", O_RDONLY);
}

} // namespace gss::cli
