#pragma once

#include "gss/graph.hh"
#include "gss/io/json.hh"
#include "gss/run/watch.hh"

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace gss::proof {

using io::Json;
using io::to_text;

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

    /// Null unless the proof is in pieces.
    Json pieces{};
};

Input describe(const Graph& graph, run::Watch& watch, Labels labels = Labels::ignored);

/// Throws CertificateError unless these are the graphs that the manifest at `path` describes.
void check_inputs(const Manifest& manifest, std::span<const Graph> graphs, const std::string& path,
                  run::Watch& watch, Labels labels = Labels::ignored);

Json to_json(const Manifest& manifest);
std::string to_text(const Manifest& manifest);

/// Throws CertificateError for a later version, and Json::exception if a field is missing or of the wrong
/// type.
Manifest manifest_in(const Json& json, const std::string& path);

/// Throws CertificateError if the file is missing, damaged or of a later version.
Manifest read_manifest(const std::filesystem::path& path);

/// A vertex as results and claims give it: its number, or its name as a string.
Json vertex_to_json(const Graph& graph, Vertex v);

/// Each a vertex of the first graph and one of the second.
Json pairs_to_json(const Graph& first, const Graph& second, std::span<const std::pair<Vertex, Vertex>> pairs);

} // namespace gss::proof
