#pragma once

#include "gss/graph.hh"
#include "gss/run/watch.hh"

#include <nlohmann/json.hpp>

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace gss::proof {

using Json = nlohmann::json;

/// A graph that a certificate is about.
struct Input {
    Source source;
    std::uint64_t vertices;
    std::uint64_t edges;

    /// Of the graph as it was read, not of its file: docs/certificates.md has the definition.
    std::string sha256;

    /// Of its vertices' and edges' labels, if the question depends on them.
    std::optional<std::string> labels_sha256{};
};

/// Whether a problem's answer depends on the labels of its graphs.
enum class Labels { ignored, matter };

/// The contents of NAME.json. The solver of the problem gives the question and the claim their meaning.
struct Manifest {
    static constexpr std::uint64_t version = 1;

    std::string problem;
    Json question;
    std::vector<Input> inputs;
    std::string model_kind;
    std::uint64_t model_version;
    Json claim;
};

Input describe(const Graph& graph, run::Watch& watch, Labels labels = Labels::ignored);

/// Throws CertificateError unless these are the graphs that the manifest at `path` describes.
void check_inputs(const Manifest& manifest, std::span<const Graph> graphs, const std::string& path,
                  run::Watch& watch, Labels labels = Labels::ignored);

std::string to_text(const Manifest& manifest);

/// Throws CertificateError if the file is missing, damaged or of a later version.
Manifest read_manifest(const std::filesystem::path& path);

/// A vertex as results and claims give it: its number, or its name as a string.
Json vertex_to_json(const Graph& graph, Vertex v);

/// Each a vertex of the first graph and one of the second.
Json pairs_to_json(const Graph& first, const Graph& second, std::span<const std::pair<Vertex, Vertex>> pairs);

/// On one line. Bytes that are not UTF-8 are replaced.
std::string to_text(const Json& value);

} // namespace gss::proof
