#pragma once

#include "src/options.hh"

#include <string>
#include <string_view>
#include <vector>

namespace gss::cli {

/// Runs a program and returns its exit status. With a command's name, the program is that command alone.
int run_program(int argc, char** argv, std::string_view program, std::string_view only_command = {});

/// The same for `gss-cluster`, whose first word is a solver's command.
int run_on_cluster(const std::vector<std::string>& argv, run::Cluster& cluster);

} // namespace gss::cli
