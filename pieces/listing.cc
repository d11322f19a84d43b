#include "pieces/listing.hh"

#include "gss/proof/model_check.hh"

#include <algorithm>
#include <array>

namespace gss::pieces {

namespace {

// In the order of their values.
constexpr std::array model_names{"auto", "standard", "compact"};
constexpr std::array order_names{"auto", "degeneracy", "colouring", "input"};
constexpr std::array method_names{"auto", "split", "clique"};

template <class Value>
Value value_named(const Json& name, std::span<const char* const> names)
{
    const auto found = std::ranges::find(names, name.get<std::string>());
    if (found == names.end())
        malformed("a setting has a value that this gss does not know");
    return static_cast<Value>(found - names.begin());
}

} // namespace

Json to_json(const Settings& settings)
{
    return {{"seed", settings.seed},
            {"model", model_names.at(static_cast<std::size_t>(settings.model))},
            {"order", order_names.at(static_cast<std::size_t>(settings.order))},
            {"method", method_names.at(static_cast<std::size_t>(settings.method))},
            {"symmetry", settings.symmetry},
            {"verbose_proofs", settings.verbose_proofs}};
}

Settings settings_in(const Json& json)
{
    return {json.at("seed").get_ref<const Json::number_unsigned_t&>(),
            value_named<ModelKind>(json.at("model"), model_names),
            value_named<CliqueOrder>(json.at("order"), order_names),
            value_named<McsMethod>(json.at("method"), method_names),
            json.at("symmetry").get<bool>(),
            json.at("verbose_proofs").get<bool>()};
}

void list_in(proof::Manifest& manifest, const Listing& listing)
{
    manifest.model_kind = model_kind;
    manifest.model_version = model_version;
    manifest.pieces = {
        {"settings", to_json(listing.settings)}, {"kept", listing.is_kept}, {"list", Json::array()}};
    for (const Piece& piece : listing.pieces)
        manifest.pieces["list"].push_back(to_json(piece));
}

Listing listing_in(const proof::Manifest& manifest, const std::string& path)
try {
    proof::check_model_version(manifest, model_kind, model_version, path);
    Listing listing{settings_in(manifest.pieces.at("settings")), manifest.pieces.at("kept").get<bool>(), {}};
    for (const Json& entry : manifest.pieces.at("list"))
        listing.pieces.push_back(piece_in(entry));
    return listing;
}
catch (const Json::exception& error) {
    throw CertificateError(path + ": the manifest is damaged: " + io::cause_in(error));
}

} // namespace gss::pieces
