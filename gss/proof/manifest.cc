#include "gss/proof/manifest.hh"

#include "gss/certificate.hh"
#include "gss/io/text.hh"
#include "gss/proof/conclusion.hh"
#include "gss/proof/sha256.hh"

#include <array>
#include <cerrno>
#include <fstream>

namespace gss::proof {

namespace {

constexpr std::string_view format_name = "gss certificate";

std::string hash_of(const Graph& graph, run::Watch& watch)
{
    Sha256 hash(watch);
    hash.add_words(std::array{graph.vertex_count(), graph.directed() ? 1U : 0U});
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        hash.add_words(std::array{static_cast<std::uint32_t>(graph.neighbours(v).size())});
        hash.add_words(graph.neighbours(v));
    }
    return hash.finish();
}

std::string hash_of_labels(const Graph& graph, run::Watch& watch)
{
    Sha256 hash(watch);
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        hash.add_text(graph.vertex_label(v));
        for (const Vertex u : graph.neighbours(v))
            hash.add_text(graph.edge_label(v, u));
    }
    return hash.finish();
}

/// The library would convert a negative or fractional number without a word.
std::uint64_t count_at(const Json& object, const char* key)
{
    return object.at(key).get_ref<const Json::number_unsigned_t&>();
}

/// Of a source. Each is left out if it is empty.
constexpr std::array text_fields{
    std::pair{"vertex_label", &Source::vertex_label}, std::pair{"edge_label", &Source::edge_label},
    std::pair{"weight", &Source::weight}, std::pair{"encoding", &Source::encoding}};

Input input_from_json(const Json& json)
{
    Input input{.source = {.file = json.at("file"),
                           .format = json.at("format"),
                           .header = json.at("header"),
                           .record = json.contains("record") ? count_at(json, "record") : 1,
                           .hydrogens = json.value("hydrogens", false),
                           .title_lines = json.contains("title_lines") ? count_at(json, "title_lines") : 0,
                           .ignore_edge_count = json.value("ignore_edge_count", false)},
                .vertices = count_at(json, "vertices"),
                .edges = count_at(json, "edges"),
                .sha256 = json.at("sha256")};
    for (const auto& [key, field] : text_fields)
        input.source.*field = json.value(key, "");
    if (json.contains("labels_sha256"))
        input.labels_sha256 = json.at("labels_sha256").get<std::string>();
    return input;
}

Json input_to_json(const Input& input)
{
    Json json{{"file", input.source.file},  {"format", input.source.format}, {"header", input.source.header},
              {"vertices", input.vertices}, {"edges", input.edges},          {"sha256", input.sha256}};
    if (input.source.record != 1)
        json["record"] = input.source.record;
    if (input.source.hydrogens)
        json["hydrogens"] = true;
    if (input.source.title_lines != 0)
        json["title_lines"] = input.source.title_lines;
    if (input.source.ignore_edge_count)
        json["ignore_edge_count"] = true;
    for (const auto& [key, field] : text_fields)
        if (!(input.source.*field).empty())
            json[key] = input.source.*field;
    if (input.labels_sha256)
        json["labels_sha256"] = *input.labels_sha256;
    return json;
}

} // namespace

Input describe(const Graph& graph, run::Watch& watch, Labels labels)
{
    // Without its folder, so that a certificate can be published without the paths of its maker.
    Source source = graph.source();
    source.file = std::filesystem::path(source.file).filename();
    return {source, graph.vertex_count(), graph.edge_count(), hash_of(graph, watch),
            labels == Labels::matter ? std::optional(hash_of_labels(graph, watch)) : std::nullopt};
}

void check_inputs(const Manifest& manifest, std::span<const Graph> graphs, const std::string& path,
                  run::Watch& watch, Labels labels)
{
    if (manifest.inputs.size() != graphs.size())
        throw CertificateError(path + ": the certificate is about " + std::to_string(manifest.inputs.size()) +
                               " graphs, not " + std::to_string(graphs.size()));
    const auto summary = [](const Input& input) {
        return "'" + io::excerpt(input.source.file, 80) + "' (" + std::to_string(input.vertices) +
               " vertices, " + std::to_string(input.edges) + " edges, hash " + io::excerpt(input.sha256, 12) +
               ")";
    };
    for (std::size_t i = 0; i < graphs.size(); ++i) {
        const Input& stated = manifest.inputs[i];
        const Input given = describe(graphs[i], watch, labels);
        if (stated.sha256 != given.sha256 || stated.vertices != given.vertices || stated.edges != given.edges)
            throw CertificateError(path + ": the certificate is for another graph: " + summary(stated) +
                                   ", not " + summary(given));
        if (labels == Labels::ignored)
            continue;
        if (!stated.labels_sha256)
            throw CertificateError(path + ": the manifest is damaged: it has no hash of the labels of " +
                                   summary(stated));
        if (stated.labels_sha256 != given.labels_sha256)
            throw CertificateError(path + ": the certificate is for another graph: " + summary(given) +
                                   " has the right edges, but other labels");
    }
}

Json to_json(const Manifest& manifest)
{
    Json inputs = Json::array();
    for (const Input& input : manifest.inputs)
        inputs.push_back(input_to_json(input));
    Json json{{"format", format_name},
              {"version", Manifest::version},
              {"problem", manifest.problem},
              {"question", manifest.question},
              {"inputs", inputs},
              {"model", {{"kind", manifest.model_kind}, {"version", manifest.model_version}}},
              {"veripb", veripb_version},
              {"claim", manifest.claim}};
    if (!manifest.pieces.is_null())
        json["pieces"] = manifest.pieces;
    return json;
}

std::string to_text(const Manifest& manifest)
{
    return to_json(manifest).dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

Manifest manifest_in(const Json& json, const std::string& path)
{
    if (json.at("format") != format_name)
        throw CertificateError(path + ": the manifest is not one of gss's");
    if (count_at(json, "version") != Manifest::version)
        throw CertificateError(path + ": the manifest has format version " + json.at("version").dump() +
                               ", which this gss does not know");
    Manifest manifest{.problem = json.at("problem"),
                      .question = json.at("question"),
                      .inputs = {},
                      .model_kind = json.at("model").at("kind"),
                      .model_version = count_at(json.at("model"), "version"),
                      .claim = json.at("claim"),
                      .pieces = json.value("pieces", Json())};
    for (const Json& input : json.at("inputs")) {
        manifest.inputs.push_back(input_from_json(input));
        if (manifest.inputs.back().source.record == 0)
            throw CertificateError(path + ": the manifest is damaged: records count from 1");
    }
    return manifest;
}

Manifest read_manifest(const std::filesystem::path& path)
{
    std::ifstream file(path);
    if (!file) {
        const int error = errno;
        throw CertificateError(path.string() + ": the certificate is incomplete: cannot read its manifest: " +
                               io::cause_of(error));
    }
    const std::string damaged = path.string() + ": the manifest is damaged: ";
    const Json json = io::parse_json<CertificateError>(file, damaged);
    try {
        return manifest_in(json, path);
    }
    catch (const Json::exception& error) {
        throw CertificateError(damaged + io::cause_in(error));
    }
}

Json vertex_to_json(const Graph& graph, Vertex v)
{
    return graph.named() ? Json(graph.name(v)) : Json(std::uint64_t{std::stoull(graph.name(v))});
}

Json pairs_to_json(const Graph& first, const Graph& second, std::span<const std::pair<Vertex, Vertex>> pairs)
{
    Json list = Json::array();
    for (const auto& [a, u] : pairs)
        list.push_back(Json::array({vertex_to_json(first, a), vertex_to_json(second, u)}));
    return list;
}

} // namespace gss::proof
