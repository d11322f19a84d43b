#pragma once

#include "gss/proof/terms.hh"
#include "gss/run/watch.hh"

#include <cstdint>
#include <filesystem>
#include <functional>
#include <span>
#include <string>

namespace gss::proof {

/// Why an assignment is not the one that stands for some solution of the problem; empty if it is.
using SolutionTest = std::function<std::string(std::span<const Literal>)>;

/// VeriPB checks each step of a counting proof, but not that it counts. This reads the proof for the rest:
/// every step is implied, each logged solution is whole, passes the test and is new, they are as many as
/// claimed, and the last step is a contradiction. `variables` are all those of the model, in the order of a
/// solution, with any signs.
///
/// Throws CertificateError otherwise.
void check_count(const std::filesystem::path& log, std::span<const Literal> variables,
                 const SolutionTest& fault_in, std::uint64_t claimed, run::Watch& watch);

} // namespace gss::proof
