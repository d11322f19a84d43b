#include "gss/proof/checker.hh"

#include "gss/certificate.hh"
#include "gss/io/process.hh"
#include "gss/io/text.hh"
#include "gss/run/monitor.hh"

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <fstream>

namespace gss::proof {

namespace fs = std::filesystem;

namespace {

std::string environment(const char* name)
{
    const char* const value = std::getenv(name);
    return value == nullptr ? "" : value;
}

/// Spares a long check that can only fail, and gives a plainer reason than VeriPB's. Returns the proof's
/// size.
std::uint64_t check_ending(const fs::path& log)
{
    std::ifstream file(log, std::ios::binary | std::ios::ate);
    if (!file) {
        const int error = errno;
        throw CertificateError(
            log.string() + ": the certificate is incomplete: cannot read its proof: " + io::cause_of(error));
    }
    const auto size = static_cast<std::uint64_t>(std::max<std::streamoff>(file.tellg(), 0));
    std::string tail(std::min<std::uint64_t>(size, 4096), ' ');
    file.seekg(-static_cast<std::streamoff>(tail.size()), std::ios::end);
    file.read(tail.data(), static_cast<std::streamsize>(tail.size()));
    if (tail.find(end_of_proof) == std::string::npos)
        throw CertificateError(log.string() + ": the proof is cut short: it does not end with '" +
                               std::string(end_of_proof) + "'");
    return size;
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
    const std::string remedy =
        "Install it with 'cargo install veripb --version " + std::string(veripb_version) + " --locked'";
    if (const std::string named = environment("VERIPB"); !named.empty()) {
        fs::path found = io::find_program(named);
        if (found.empty())
            throw MachineError("no proof checker: VERIPB is '" + named + "', which is not a program. " +
                               remedy);
        return found;
    }
    const std::string home = environment("HOME");
    fs::path found =
        io::find_program("veripb", home.empty() ? "" : home + "/.local/bin:" + home + "/.cargo/bin");
    if (found.empty())
        throw MachineError("no proof checker: veripb is not on the PATH. " + remedy + ", or set VERIPB");
    return found;
}

void check_proof(const Paths& paths, const Conclusion& needed, run::Watch& watch)
{
    const std::uint64_t size = check_ending(paths.log);
    run::Monitor::set_proof_bytes(size);
    Transcript said;
    const io::Exit exit = io::run_process(
        {find_checker(), "--force-checked-deletion", "--opb", "--", paths.model, paths.log},
        [&](std::string_view line) { said.hear(line); }, watch, size);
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
