#pragma once

#include "gss/io/sink.hh"
#include "gss/proof/manifest.hh"

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <string>

namespace gss::proof {

/// Throws CertificateError unless the manifest at `path` names this model.
void check_model_version(const Manifest& manifest, std::string_view kind, std::uint64_t version,
                         const std::string& path);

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
