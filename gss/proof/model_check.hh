#pragma once

#include "gss/io/sink.hh"
#include "gss/proof/manifest.hh"
#include "gss/proof/model_writer.hh"

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

namespace gss::proof {

/// Throws CertificateError unless the manifest at `path` names this model.
void check_model_version(const Manifest& manifest, std::string_view kind, std::uint64_t version,
                         const std::string& path);

/// The numbers that a stored model cites, in order. Only writing those constraints again, to a ModelCheck,
/// shows that it holds them. Throws CertificateError for a number that is not from 1 to `most`.
std::vector<std::uint64_t> read_citations(const std::filesystem::path& path, std::uint64_t most,
                                          run::Watch& watch);

/// Compares a stored model with the one that is written to it. Throws CertificateError at the first
/// difference.
class ModelCheck final : public io::Sink {
public:
    explicit ModelCheck(const std::filesystem::path& path);

    void write(std::string_view expected) override;

    /// The stored model must end here too.
    void finish();

private:
    [[noreturn]] void differ() const;

    std::string path_;
    std::ifstream file_;
    std::string stored_;
    std::uint64_t line_ = 1;
};

/// For a model that makes any constraint from its number. Whether the manifest at `path` names its compact
/// kind. Throws CertificateError if it names neither.
template <class Model>
bool is_compact(const Manifest& manifest, const std::string& path)
{
    const bool answer = manifest.model_kind == Model::compact_kind;
    check_model_version(manifest, answer ? Model::compact_kind : Model::standard_kind, Model::version, path);
    return answer;
}

/// Throws CertificateError unless the file is the whole of such a model, or if compact, the constraints that
/// it cites.
template <class Model>
void check_standard_or_compact(const Model& model, bool compact, const std::filesystem::path& path,
                               run::Watch& watch)
{
    ModelCheck stored(path);
    ModelWriter writer(stored, watch);
    if (compact)
        model.write_compact(read_citations(path, model.size(), watch), writer);
    else
        model.write_standard(writer);
    writer.finish();
    stored.finish();
}

} // namespace gss::proof
