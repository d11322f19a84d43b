#pragma once

#include "gss/certificate.hh"
#include "gss/graph.hh"
#include "gss/limits.hh"
#include "gss/proof/manifest.hh"

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>

namespace gss::proof {

/// A graph's vertices, by the JSON text that claims give them.
struct VertexNames {
    explicit VertexNames(const Graph& graph);

    std::unordered_map<std::string, Vertex> vertices;
};

/// What reading the claim of any problem takes. Whatever is wrong with it throws CertificateError.
class ClaimReading {
public:
    /// `path` is the manifest's.
    ClaimReading(const Manifest& manifest, std::string path) : manifest_(manifest), path_(std::move(path)) {}

    /// Returns what `parse` does, which alone may call the next five.
    template <class Parse>
    auto read(const Parse& parse) const
    {
        try {
            return parse();
        }
        catch (const Json::exception&) {
            refuse("a field of it or of the question is missing, or has the wrong type");
        }
    }

    [[nodiscard]] std::optional<std::size_t> decide() const;
    [[nodiscard]] Status status() const;
    [[nodiscard]] std::uint64_t number(const char* key) const;
    [[nodiscard]] Vertex vertex(const VertexNames& names, const Json& name) const;
    [[nodiscard]] Mapping pairs(const VertexNames& first, const VertexNames& second, const Json& list) const;

    /// The manifest must hold exactly these, which were written again from what was read.
    void expect(const Json& question, const Json& claim) const;

    [[noreturn]] void refuse(const std::string& fault) const;

private:
    const Manifest& manifest_;
    std::string path_;
};

} // namespace gss::proof
