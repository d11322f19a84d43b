#include "pieces/verify.hh"

#include "gss/run/team.hh"
#include "pieces/cover.hh"
#include "pieces/listing.hh"
#include "pieces/store.hh"

#include <algorithm>
#include <numeric>

namespace gss::pieces {

Verification verify(const std::filesystem::path& name, const proof::Manifest& manifest,
                    std::span<const Graph> graphs, unsigned threads, run::Watch& watch)
{
    const std::string path = proof::Paths(name).manifest;
    const std::filesystem::path folder = folder_of(name);
    const Listing listing = listing_in(manifest, path);
    const auto question = question_in(manifest, graphs, path, watch);
    check_sum(*question, listing.pieces, path);
    if (!listing.is_kept && std::ranges::any_of(listing.pieces, [&](const Piece& piece) {
            return size_of_files(stem_of(folder, piece)) == 0;
        }))
        throw CertificateError(path + ": the certificate is incomplete: its pieces were checked and not "
                                      "kept. 'gss remake' writes them again");
    check_cover(listing.pieces, cover_in(folder), watch);
    check_pieces(*question, listing.pieces, folder, threads, watch);
    Verification shown = question->shown;
    shown.verified = true;
    return shown;
}

void check_sum(const Question& question, std::span<const Piece> pieces, const std::string& path)
{
    const auto require = [&](bool holds, const std::string& fault) {
        if (!holds)
            throw CertificateError(path + ": the pieces do not show the manifest's claim: " + fault);
    };
    const bool is_yes = question.threshold && !question.counts && question.status == Status::solved;
    require(question.status != Status::aborted && !is_yes, "it is not one that pieces can show");
    const Score bound = question.threshold.value_or(question.score);
    Counts total;
    for (const Piece& piece : pieces) {
        require(piece.bound <= bound && piece.bound >= (question.threshold ? bound : 0),
                "piece " + std::to_string(piece.number) + " has another bound");
        require(add_to(total, piece.counts), "their counts overflow");
    }
    require(total == question.counts.value_or(Counts{}), "their counts do not add up to it");
    require(!question.counts || are_disjoint(pieces), "two of their cubes may overlap");
}

void check_pieces(const Question& question, std::span<const Piece> pieces,
                  const std::filesystem::path& folder, unsigned threads, run::Watch& watch)
{
    // The longest go first, so that the threads end together.
    std::vector<const Piece*> order;
    std::uint64_t total = 0;
    for (const Piece& piece : pieces) {
        order.push_back(&piece);
        total += piece.bytes;
    }
    std::ranges::stable_sort(order, std::greater{}, &Piece::bytes);

    std::atomic<std::size_t> next{0};
    std::atomic<std::uint64_t> checked{0};
    const run::GaugeOf gauge([&](Progress& progress) {
        progress.done = static_cast<double>(checked) / static_cast<double>(std::max<std::uint64_t>(total, 1));
        progress.proof_bytes = total;
    });
    StopRequest failure;
    const auto member = [&](unsigned /*number*/) {
        run::Watch own = watch;
        own.heed(failure);
        for (std::size_t i = 0; (i = next++) < order.size(); checked += order[i]->bytes)
            question.check(*order[i], OpenPiece(folder, *order[i], own).paths(), own);
    };
    run::together(static_cast<unsigned>(std::clamp<std::size_t>(order.size(), 1, threads)), member,
                  [&] { failure.stop(); });
}

} // namespace gss::pieces
