#pragma once

#include "gss/run/watch.hh"

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace gss::io {

struct Exit {
    int status = 0;

    /// The signal that ended the program, or 0.
    int signal = 0;
};

/// A name with a slash is taken as it is. Any other is sought on the PATH, and then in the other folders,
/// which are separated by colons. Empty if there is no such program.
std::filesystem::path find_program(const std::string& name, const std::string& other_folders = "");

/// Runs the program at the path `command[0]`, with no shell and no input, and passes on each line of its
/// output and its errors. Very long lines are cut. If the watch stops, the program is killed. Throws
/// MachineError if it cannot be started.
///
/// If it maps a file of `mapped_bytes` into memory and reads that in order, its progress is reported.
Exit run_process(std::vector<std::string> command, const std::function<void(std::string_view)>& on_line,
                 run::Watch& watch, std::uint64_t mapped_bytes = 0);

} // namespace gss::io
