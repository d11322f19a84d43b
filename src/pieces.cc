#include "src/pieces.hh"

#include "src/console.hh"

#include <cmath>

namespace gss::cli {

namespace {

/// Each of k, M, G and T is 1,000 times the last, or with an `i`, 1,024 times.
std::uint64_t parse_size(const std::string& text, const std::string& what)
{
    constexpr double most = 1e18;
    const std::string units = "kmgt";
    const std::size_t end = std::min(text.find_first_not_of("0123456789."), text.size());
    std::string unit = io::lower_case(text.substr(end));
    if (unit.ends_with('b'))
        unit.pop_back();
    const std::size_t power = unit.empty() ? 0 : units.find(unit[0]) + 1;
    const bool is_binary = unit.size() == 2 && unit[1] == 'i';
    if (end == 0 || (!unit.empty() && (power == 0 || (unit.size() > 1 && !is_binary))))
        throw InputError(what + " must be a size such as 500M or 20G, not '" + io::excerpt(text) + "'");
    return static_cast<std::uint64_t>(std::min(
        most, std::ceil(parse_amount(text.substr(0, end), what) * std::pow(is_binary ? 1024 : 1000, power))));
}

} // namespace

std::optional<PieceOptions> piece_options_of(const Arguments& arguments)
{
    if (arguments.cluster == nullptr && !arguments.has("pieces") && !arguments.has("disk-limit") &&
        !arguments.has("out") && !arguments.has("compress"))
        return {};
    return PieceOptions{.pieces = arguments.count("pieces").value_or(0),
                        .disk_limit = parse_size(arguments.text("disk-limit", "0"), "--disk-limit"),
                        .out = arguments.text("out"),
                        .compress = arguments.has("compress"),
                        .cluster = arguments.cluster};
}

void add_pieces(Report& report, const PieceReport& pieces, bool verified)
{
    report.add_number("pieces", pieces.pieces);
    report.add_number("pieces_done", pieces.pieces_done);
    report.add_number("pieces_reused", pieces.pieces_reused);
    report.add_number("proof_bytes", pieces.proof_bytes);
    if (!pieces.proof_manifest.empty())
        report.add_text("proof_manifest", pieces.proof_manifest);
    report.add_truth("proof_kept", pieces.proof_kept);
    if (verified && !pieces.proof_kept)
        notice(std::string("notice: the proof was checked and not kept. ") +
               (pieces.proof_manifest.empty()
                    ? "With --out, a manifest is kept from which 'gss remake' writes any piece again"
                    : "'gss remake' writes any piece again from the manifest"));
}

} // namespace gss::cli
