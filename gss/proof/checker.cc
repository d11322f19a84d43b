#include "gss/proof/checker.hh"

#include "gss/certificate.hh"
#include "gss/io/process.hh"
#include "gss/io/text.hh"

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <sstream>

#include <unistd.h>

namespace gss::proof {

namespace fs = std::filesystem;

namespace {

std::string environment(const char* name)
{
    const char* const value = std::getenv(name);
    return value == nullptr ? "" : value;
}

bool is_program(const fs::path& path)
{
    std::error_code ignored;
    return fs::is_regular_file(path, ignored) && ::access(path.c_str(), X_OK) == 0;
}

/// Empty if none of the folders, which are separated by colons, holds that program.
fs::path search(const std::string& folders, const std::string& name)
{
    std::istringstream list(folders);
    for (std::string folder; std::getline(list, folder, ':');)
        if (!folder.empty() && is_program(fs::path(folder) / name))
            return fs::path(folder) / name;
    return {};
}

/// Spares a long check that can only fail, and gives a plainer reason than VeriPB's.
void check_ending(const fs::path& log)
{
    std::ifstream file(log, std::ios::binary | std::ios::ate);
    if (!file) {
        const int error = errno;
        throw CertificateError(
            log.string() + ": the certificate is incomplete: cannot read its proof: " + io::cause_of(error));
    }
    std::string tail(static_cast<std::size_t>(std::clamp<std::streamoff>(file.tellg(), 0, 4096)), ' ');
    file.seekg(-static_cast<std::streamoff>(tail.size()), std::ios::end);
    file.read(tail.data(), static_cast<std::streamsize>(tail.size()));
    if (tail.find(end_of_proof) == std::string::npos)
        throw CertificateError(log.string() + ": the proof is cut short: it does not end with '" +
                               std::string(end_of_proof) + "'");
}

/// In the words that VeriPB prints after `s VERIFIED`.
std::string spelling_of(const Conclusion& conclusion)
{
    if (conclusion.kind == Conclusion::Kind::bounds)
        return "BOUNDS " + std::to_string(conclusion.lower) +
               " <= obj <= " + std::to_string(conclusion.upper);
    return conclusion.kind == Conclusion::Kind::satisfiable ? "SATISFIABLE" : "UNSATISFIABLE";
}

/// What VeriPB said.
struct Transcript {
    std::string conclusion;
    unsigned conclusions = 0;
    bool assumptions = false;
    bool in_backtrace = false;
    std::string complaints;

    void hear(std::string_view line)
    {
        constexpr std::string_view verified = "s VERIFIED ";
        constexpr std::size_t most_complaint = 400;
        line.remove_prefix(std::min(line.size(), line.find_first_not_of(" \t")));
        if (line.starts_with(verified)) {
            conclusion = line.substr(verified.size());
            ++conclusions;
        }
        else if (line.starts_with("Warning") && line.find("assumption") != std::string_view::npos)
            assumptions = true;
        else if (line.starts_with("Stack backtrace:"))
            in_backtrace = true;
        else if (!in_backtrace && !line.empty() && !line.starts_with("Running VeriPB") &&
                 !line.starts_with("Warning: The `solx`") && complaints.size() < most_complaint)
            complaints += " " + io::excerpt(line, most_complaint);
    }
};

} // namespace

fs::path find_checker()
{
    if (const std::string named = environment("VERIPB"); !named.empty()) {
        fs::path found =
            named.find('/') == std::string::npos ? search(environment("PATH"), named) : fs::path(named);
        if (!is_program(found))
            throw MachineError("no proof checker: VERIPB is '" + named + "', which is not a program");
        return found;
    }
    const std::string home = environment("HOME");
    fs::path found =
        search(environment("PATH") + (home.empty() ? "" : ":" + home + "/.local/bin:" + home + "/.cargo/bin"),
               "veripb");
    if (found.empty())
        throw MachineError(
            "no proof checker: veripb is not on the PATH. Install it with 'cargo install veripb --version " +
            std::string(veripb_version) + " --locked', or set VERIPB");
    return found;
}

void check_proof(const Paths& paths, const Conclusion& needed, run::Watch& watch)
{
    check_ending(paths.log);
    Transcript said;
    const io::Exit exit = io::run_process(
        {find_checker(), "--force-checked-deletion", "--opb", "--", paths.model, paths.log},
        [&](std::string_view line) { said.hear(line); }, watch);
    if (exit.signal != 0)
        watch.check(); // Ctrl-C reaches the checker too

    // VeriPB aborts on some malformed proofs. Any other signal came from outside.
    if ((exit.signal != 0 && exit.signal != SIGABRT) || said.complaints.starts_with(" memory allocation of"))
        throw MachineError("the proof checker was ended by signal " + std::to_string(exit.signal) +
                           ", perhaps for lack of memory");
    const std::string log = paths.log.string();
    if (exit.signal != 0 || exit.status != 0)
        throw CertificateError(log + ": VeriPB rejects the proof:" + said.complaints);
    if (said.assumptions)
        throw CertificateError(log + ": the proof rests on an unchecked assumption");
    if (said.conclusions != 1 || said.conclusion == "NO CONCLUSION")
        throw CertificateError(log + ": the proof concludes nothing");
    if (said.conclusion != spelling_of(needed))
        throw CertificateError(log + ": the proof does not show the manifest's claim: it concludes " +
                               io::excerpt(said.conclusion, 80) + ", and the claim needs " +
                               spelling_of(needed));
}

} // namespace gss::proof
