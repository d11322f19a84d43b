#pragma once

#include "gss/io/sink.hh"
#include "gss/proof/manifest.hh"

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

} // namespace gss::proof
