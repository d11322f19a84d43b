#include "gss/pieces.hh"

#include "pieces/cover.hh"
#include "pieces/store.hh"
#include "pieces/verify.hh"
#include "pieces/worker.hh"

#include <algorithm>

namespace gss {

std::uint64_t remake_pieces(const std::filesystem::path& name, std::span<const Graph> graphs,
                            std::span<const std::uint64_t> numbers, const Limits& limits)
{
    using namespace pieces;
    const proof::Paths paths(name);
    const std::filesystem::path folder = folder_of(name);
    proof::Manifest manifest = proof::read_manifest(paths.manifest);
    if (manifest.model_kind != model_kind)
        throw InputError(paths.manifest.string() + ": this certificate is not in pieces");
    Listing listing = listing_in(manifest, paths.manifest);
    for (const std::uint64_t number : numbers)
        if (std::ranges::count(listing.pieces, number, &Piece::number) == 0)
            throw InputError(paths.manifest.string() + ": there is no piece " + std::to_string(number));

    std::uint64_t written = 0;
    run::Watch watch(limits);
    run::completes([&] {
        check_sum(*question_in(manifest, graphs, paths.manifest, watch), listing.pieces, paths.manifest);
        const Worker worker({manifest, listing.settings}, graphs, watch);
        if (std::error_code error; !std::filesystem::create_directory(folder, error) && error)
            io::fail_to_write(folder, error.value());
        write_cover(listing.pieces, cover_in(folder), watch);
        for (Piece& piece : listing.pieces) {
            if (numbers.empty() ? is_whole(folder, piece, watch)
                                : std::ranges::count(numbers, piece.number) == 0)
                continue;
            // A piece's text depends on the work that its watch has counted.
            run::Watch own = watch.anew();
            const Json before = to_json(piece);
            worker.write(piece, stem_of(folder, piece), ~std::uint64_t{0}, own);
            ++written;
            if (to_json(piece) == before)
                continue;
            // Another release may write another proof.
            list_in(manifest, listing);
            proof::commit_manifest_alone(paths, proof::to_text(manifest));
        }
    });
    return written;
}

} // namespace gss
