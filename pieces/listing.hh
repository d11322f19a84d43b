#pragma once

#include "gss/clique.hh"
#include "gss/mcs.hh"
#include "gss/proof/manifest.hh"
#include "pieces/piece.hh"

namespace gss::pieces {

/// The manifest's name for a proof in pieces, and its version.
inline constexpr const char* model_kind = "pieces";
inline constexpr std::uint64_t model_version = 1;

/// All that the text of a piece depends on, besides its cube and its bound.
struct Settings {
    std::uint64_t seed = 0;
    ModelKind model = ModelKind::automatic;
    CliqueOrder order = CliqueOrder::automatic;
    McsMethod method = McsMethod::automatic;
    bool symmetry = true;
    bool verbose_proofs = false;
};

Json to_json(const Settings& settings);

/// Throws Json::exception if they are malformed.
Settings settings_in(const Json& json);

/// A manifest's `pieces`.
struct Listing {
    Settings settings;

    /// False if each was deleted once it had been checked.
    bool is_kept;

    std::vector<Piece> pieces;
};

/// Makes the manifest that of a proof in those pieces.
void list_in(proof::Manifest& manifest, const Listing& listing);

/// Throws CertificateError unless the manifest at `path` has one.
Listing listing_in(const proof::Manifest& manifest, const std::string& path);

} // namespace gss::pieces
