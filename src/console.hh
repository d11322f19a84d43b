#pragma once

#include "gss/io/sink.hh"
#include "gss/limits.hh"

#include <string>
#include <string_view>

namespace gss::cli {

/// Standard output. Throws MachineError if it cannot be written.
class StandardOutput final : public io::Sink {
public:
    void write(std::string_view text) override;
};

/// One line on standard error.
void notice(const std::string& line);

/// Whether standard error is a terminal that can show a live line.
bool has_live_line();

/// Replaces the live line, unless the program is in the background. Any other output clears it first.
void show_live_line(std::string line);

struct Interrupts {
    /// Stopped by the first Ctrl-C or SIGTERM, and abandoned by the second.
    StopRequest first;

    /// Stopped by the second.
    StopRequest second;
};

/// From now on these signals set the requests instead of ending the program.
const Interrupts& catch_interrupts();

/// Makes a closed pipe or a limit on file sizes an error that we report, not a signal that ends us.
void catch_write_failures();

} // namespace gss::cli
