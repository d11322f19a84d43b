#pragma once

#include "gss/certificate.hh"
#include "gss/graph.hh"
#include "gss/limits.hh"

#include <chrono>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

namespace gss::cli {

/// A result, as `key = value` lines or as one JSON object with the same keys.
class Report {
public:
    void add_text(std::string key, const std::string& text);
    void add_number(std::string key, std::uint64_t number);
    void add_truth(std::string key, bool truth);
    void add_status(Status status);
    void add_vertices(std::string key, const Graph& graph, std::span<const Vertex> vertices);
    void add_mapping(const Graph& first, const Graph& second, const Mapping& mapping);

    /// Colours count from 1.
    void add_colours(const Graph& graph, const Colouring& colouring);

    /// Each size that occurs, with its count.
    void add_histogram(std::string key, std::span<const std::uint64_t> counts);

    /// With its line ends. Nothing is left in the report.
    std::string take(bool json);

    void print(bool json);

private:
    struct Field {
        std::string key;
        std::string text;
        std::string json;
    };
    std::vector<Field> fields_;
};

/// Prints solutions as they are found: a line or a JSON object each. In text they follow the keys that the
/// report has so far, while in JSON the whole report comes last.
class Listing {
public:
    Listing(Report& report, bool json) : report_(report), json_(json) {}

    void add_mapping(const Graph& first, const Graph& second, const Mapping& mapping);
    void add_clique(const Graph& graph, std::span<const Vertex> clique);
    void flush();

private:
    void add(Report& solution);

    Report& report_;
    bool json_;
    std::string lines_;
    std::chrono::steady_clock::time_point last_flush_;
};

/// The keys with which the Glasgow solver describes one of two graphs.
void add_graph(Report& report, const std::string& which, const Graph& graph);

/// The keys that answer a question about cliques, after `status`.
void add_clique(Report& report, const Graph& graph, Status status, std::span<const Vertex> clique,
                std::size_t upper_bound);

/// The same for a question about weights.
void add_weighted_clique(Report& report, const Graph& graph, const WeightedCliqueClaim& answer);

/// The keys that answer a count of cliques, given how many there are of each size.
void add_clique_count(Report& report, Status status, std::span<const std::uint64_t> sizes);

/// The keys that give a common subgraph and its bounds. A count has only the bounds.
void add_common_subgraph(Report& report, const Graph& first, const Graph& second, const McsClaim& answer);

/// The key that gives a pattern's mapping, if the answer has one and is no count.
void add_embedding(Report& report, const Graph& pattern, const Graph& target, const SubgraphClaim& answer);

/// The keys that give a colouring and its bounds.
void add_colouring(Report& report, const Graph& graph, const ColouringClaim& answer);

/// Prints the report of a check, and returns 0. If that throws CertificateError, it prints the refusal first.
int print_verdict(const std::function<Report()>& check, bool json);

} // namespace gss::cli
