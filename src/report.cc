#include "src/report.hh"

#include "colouring/claim.hh"
#include "gss/io/unicode.hh"
#include "gss/proof/manifest.hh"
#include "src/console.hh"

#include <algorithm>
#include <numeric>

namespace gss::cli {

namespace {

std::string quoted(const std::string& text)
{
    // JSON lets some line separators and controls stand as they are.
    return proof::Json(text).dump(-1, ' ', !io::is_printable(text), proof::Json::error_handler_t::replace);
}

/// A reader of words would split it.
bool has_wide_space(std::string_view text)
{
    while (!text.empty())
        if (const char32_t c = io::take_character(text).value_or(0);
            c == 0xa0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200a) || c == 0x202f || c == 0x205f ||
            c == 0x3000)
            return true;
    return false;
}

std::string json_name(const Graph& graph, Vertex v)
{
    return graph.named() ? quoted(graph.name(v)) : graph.name(v);
}

/// Quoted wherever it could be taken for part of the list around it.
std::string spelling_of(const std::string& name)
{
    const bool is_plain = !name.empty() && io::is_printable(name) && !has_wide_space(name) &&
                          name.find_first_of(" \"'()[]{}") == std::string::npos &&
                          name.find("->") == std::string::npos;
    return is_plain ? name : quoted(name);
}

} // namespace

void Report::add_text(std::string key, const std::string& text)
{
    fields_.push_back({std::move(key), io::is_printable(text) ? text : quoted(text), quoted(text)});
}

void Report::add_number(std::string key, std::uint64_t number)
{
    fields_.push_back({std::move(key), std::to_string(number), std::to_string(number)});
}

void Report::add_truth(std::string key, bool truth)
{
    fields_.push_back({std::move(key), truth ? "true" : "false", truth ? "true" : "false"});
}

void Report::add_status(Status status)
{
    fields_.push_back({"status",
                       status == Status::solved       ? "true"
                       : status == Status::infeasible ? "false"
                                                      : "aborted",
                       quoted(name_of(status))});
}

void Report::add_vertices(std::string key, const Graph& graph, std::span<const Vertex> vertices)
{
    std::string text;
    std::string json;
    for (const Vertex v : vertices) {
        text += (text.empty() ? "" : " ") + spelling_of(graph.name(v));
        json += (json.empty() ? "" : ",") + json_name(graph, v);
    }
    fields_.push_back({std::move(key), text, "[" + json + "]"});
}

void Report::add_mapping(const Graph& first, const Graph& second, const Mapping& mapping)
{
    std::string text;
    std::string json;
    for (const auto& [a, u] : mapping) {
        text += (text.empty() ? "(" : " (") + spelling_of(first.name(a)) + " -> " +
                spelling_of(second.name(u)) + ")";
        json += (json.empty() ? "[" : ",[") + json_name(first, a) + "," + json_name(second, u) + "]";
    }
    fields_.push_back({"mapping", text, "[" + json + "]"});
}

void Report::add_colours(const Graph& graph, const Colouring& colouring)
{
    std::string text;
    for (Vertex v = 0; v < colouring.size(); ++v)
        text += (text.empty() ? "(" : " (") + spelling_of(graph.name(v)) + " -> " +
                std::to_string(colouring[v] + 1) + ")";
    fields_.push_back({"colouring", text, io::to_text(colouring::to_json(graph, colouring))});
}

void Report::add_histogram(std::string key, std::span<const std::uint64_t> counts)
{
    std::string text;
    std::string json;
    for (std::size_t size = 0; size < counts.size(); ++size)
        if (counts[size] > 0) {
            text += (text.empty() ? "(" : " (") + std::to_string(size) + " -> " +
                    std::to_string(counts[size]) + ")";
            json +=
                (json.empty() ? "[" : ",[") + std::to_string(size) + "," + std::to_string(counts[size]) + "]";
        }
    fields_.push_back({std::move(key), text, "[" + json + "]"});
}

std::string Report::take(bool json)
{
    std::string out;
    for (const Field& field : fields_)
        out += json ? (out.empty() ? "{" : ",") + quoted(field.key) + ":" + field.json
                    : field.key + " = " + field.text + "\n";
    fields_.clear();
    return json ? out + "}\n" : out;
}

void Report::print(bool json)
{
    StandardOutput().write(take(json));
}

void Listing::add_mapping(const Graph& first, const Graph& second, const Mapping& mapping)
{
    Report solution;
    solution.add_mapping(first, second, mapping);
    add(solution);
}

void Listing::add_clique(const Graph& graph, std::span<const Vertex> clique)
{
    Report solution;
    solution.add_vertices("clique", graph, clique);
    add(solution);
}

void Listing::add(Report& solution)
{
    lines_ += json_ ? solution.take(true) : report_.take(false) + solution.take(false);

    // A write for each of millions would cost more than finding them.
    constexpr std::chrono::milliseconds patience(20);
    if (lines_.size() >= io::Sink::block_size || std::chrono::steady_clock::now() - last_flush_ > patience)
        flush();
}

void Listing::flush()
{
    StandardOutput().write(lines_);
    lines_.clear();
    last_flush_ = std::chrono::steady_clock::now();
}

void add_graph(Report& report, const std::string& which, const Graph& graph)
{
    std::string properties;
    for (const auto& [holds, word] :
         {std::pair{graph.directed(), "directed"}, std::pair{graph.loop_count() > 0, "loopy"},
          std::pair{graph.has_vertex_labels(), "vertex_labels"},
          std::pair{graph.has_edge_labels(), "edge_labels"}})
        if (holds)
            properties.append(properties.empty() ? "" : " ").append(word);
    report.add_text(which + "_properties", properties);
    report.add_number(which + "_vertices", graph.vertex_count());
    report.add_number(which + "_directed_edges",
                      graph.directed() ? graph.edge_count() : 2 * graph.edge_count() - graph.loop_count());
}

void add_clique(Report& report, const Graph& graph, Status status, std::span<const Vertex> clique,
                std::size_t upper_bound)
{
    if (status != Status::infeasible) {
        report.add_number("omega", clique.size());
        report.add_vertices("clique", graph, clique);
    }
    if (status == Status::aborted) {
        report.add_number("lower_bound", clique.size());
        report.add_number("upper_bound", upper_bound);
    }
}

void add_weighted_clique(Report& report, const Graph& graph, const WeightedCliqueClaim& answer)
{
    if (answer.status != Status::infeasible) {
        report.add_number("omega", answer.clique.size());
        report.add_number("weight", static_cast<std::uint64_t>(answer.weight));
        report.add_vertices("clique", graph, answer.clique);
    }
    if (answer.status == Status::aborted) {
        report.add_number("lower_bound", static_cast<std::uint64_t>(answer.weight));
        report.add_number("upper_bound", static_cast<std::uint64_t>(answer.upper_bound));
    }
}

void add_clique_count(Report& report, Status status, std::span<const std::uint64_t> sizes)
{
    report.add_number("solution_count", std::reduce(sizes.begin(), sizes.end()));
    if (status == Status::solved)
        report.add_number("omega", sizes.size() - 1);
    report.add_histogram("sizes", sizes);
}

void add_common_subgraph(Report& report, const Graph& first, const Graph& second, const McsClaim& answer)
{
    if (answer.status != Status::infeasible && !answer.count) {
        report.add_number("size", answer.mapping.size());
        if (answer.edges)
            report.add_number("edges", answer.common_edges);
        report.add_mapping(first, second, answer.mapping);
    }
    if (answer.status == Status::aborted) {
        report.add_number("lower_bound", answer.edges ? answer.common_edges : answer.mapping.size());
        report.add_number("upper_bound", answer.upper_bound);
    }
}

void add_embedding(Report& report, const Graph& pattern, const Graph& target, const SubgraphClaim& answer)
{
    if (!answer.question.count && (answer.status == Status::solved || !answer.mapping.empty()))
        report.add_mapping(pattern, target, answer.mapping);
}

void add_colouring(Report& report, const Graph& graph, const ColouringClaim& answer)
{
    const std::size_t colours = colouring::colours_in(answer.colouring);
    if (answer.status == Status::solved && !answer.decide)
        report.add_number("chromatic_number", colours);
    if (answer.status != Status::infeasible)
        report.add_colours(graph, answer.colouring);
    if (answer.status == Status::aborted) {
        report.add_number("lower_bound", answer.lower_bound);
        report.add_number("upper_bound", colours);
    }
}

int print_verdict(const std::function<Report()>& check, bool json)
try {
    check().print(json);
    return 0;
}
catch (const CertificateError& error) {
    Report report;
    report.add_truth("verified", false);
    report.add_text("reason", error.what());
    report.print(json);
    throw;
}

} // namespace gss::cli
