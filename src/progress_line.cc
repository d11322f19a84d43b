#include "src/progress_line.hh"

#include "src/console.hh"

#include <array>
#include <chrono>

namespace gss::cli {

namespace {

const auto program_start = std::chrono::steady_clock::now();

std::string spelt_size(std::uint64_t bytes)
{
    constexpr std::array units{"kB", "MB", "GB", "TB"};
    std::uint64_t tenths = bytes / 100;
    std::size_t unit = 0;
    for (; tenths >= 10'000 && unit + 1 < units.size(); ++unit)
        tenths /= 1000;
    return std::to_string(tenths / 10) + "." + std::to_string(tenths % 10) + " " + units[unit];
}

std::string line_for(const Progress& progress, const std::string& phase, std::chrono::seconds time)
{
    std::string line =
        (phase.empty() ? name_of(progress.phase) : phase) + (", " + std::to_string(time.count())) + " s";
    if (progress.best)
        line += " | best " + std::to_string(*progress.best);
    if (progress.bound)
        line += " | bound " + std::to_string(*progress.bound);
    if (progress.solution_count)
        line += " | found " + std::to_string(*progress.solution_count);
    if (progress.done)
        line += " | about " + std::to_string(std::min(static_cast<int>(100 * *progress.done), 99)) + "% done";
    if (progress.proof_bytes > 0)
        line += " | proof " + spelt_size(progress.proof_bytes);
    return line;
}

} // namespace

OnProgress progress_line(const std::string& phase)
{
    if (!has_live_line())
        return {};
    return [phase](const Progress& progress) {
        constexpr std::chrono::milliseconds quiet_start{500};
        if (const auto time = std::chrono::steady_clock::now() - program_start; time >= quiet_start)
            show_live_line(line_for(progress, phase, std::chrono::floor<std::chrono::seconds>(time)));
    };
}

} // namespace gss::cli
