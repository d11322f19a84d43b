#pragma once

#include "gss/error.hh"
#include "gss/graph.hh"
#include "gss/limits.hh"
#include "gss/progress.hh"

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace gss {

/// A certificate is rejected, damaged or incomplete. The message says which part of it, and why.
class CertificateError : public Error {
public:
    using Error::Error;
};

/// The model that a certificate holds. docs/models.md states each.
enum class ModelKind {
    automatic, ///< standard while that is small
    standard,  ///< every constraint of the problem
    compact,   ///< for cliques, one that is linear in the edges; for a pattern or a colouring, only the
               ///< constraints that are used
};

/// What a certificate states about the cliques of a graph.
struct CliqueClaim {
    /// The question.
    bool complement = false;
    std::optional<std::size_t> decide{};

    /// The answer, with the meanings that CliqueResult gives to these fields.
    Status status = Status::aborted;
    std::vector<Vertex> clique{};
    std::size_t upper_bound = 0;
};

/// What a certificate states about the heaviest cliques of a graph.
struct WeightedCliqueClaim {
    /// The question.
    bool complement = false;
    std::optional<std::uint64_t> decide{};

    /// The answer, with the meanings that WeightedCliqueResult gives to these fields.
    Status status = Status::aborted;
    std::vector<Vertex> clique{};
    std::int64_t weight = 0;
    std::int64_t upper_bound = 0;
};

/// Which cliques are counted.
enum class CliqueKind {
    maximal, ///< those that no vertex can join
    maximum, ///< the largest
};

/// What a certificate states about the number of a graph's cliques.
struct CliqueCountClaim {
    /// The question.
    bool complement = false;
    CliqueKind kind = CliqueKind::maximal;
    std::size_t min_size = 0;

    /// The answer, with the meanings that CliqueCountResult gives to these fields.
    std::uint64_t solution_count = 0;
    std::vector<std::uint64_t> sizes{};
};

/// Vertices of a first graph, in increasing order, each with its image in a second.
using Mapping = std::vector<std::pair<Vertex, Vertex>>;

/// What a certificate states about the common subgraphs of two graphs.
struct McsClaim {
    /// The question, with the meanings that McsOptions gives to these fields.
    bool connected = false;
    bool edges = false;
    std::optional<std::size_t> decide{};
    bool count = false;

    /// The answer, with those of McsResult. An aborted count states only its bounds.
    Status status = Status::aborted;
    Mapping mapping{};
    std::size_t common_edges = 0;
    std::size_t upper_bound = 0;
    std::uint64_t solution_count = 0;
};

/// Which vertices of a pattern must have different images.
enum class Injectivity {
    injective, ///< all
    local,     ///< the out-neighbours of each vertex. A vertex with a loop is its own neighbour
    none,
};

/// Which mappings of a pattern into a target are sought. Every edge must land on an edge.
struct SubgraphQuestion {
    /// Every non-edge must land on a non-edge, and so a vertex without a loop on one without.
    bool induced = false;

    Injectivity injectivity = Injectivity::injective;

    /// Vertices of the pattern, each with the image that it must have.
    std::vector<std::pair<Vertex, Vertex>> pins{};

    /// Pairs of pattern vertices. The first's image comes before the second's, in the target's order.
    std::vector<std::pair<Vertex, Vertex>> pattern_less_than{};

    /// Pairs of target vertices. If the second is an image, the first is that of an earlier pattern vertex.
    std::vector<std::pair<Vertex, Vertex>> target_occurs_less_than{};

    /// Count the mappings, instead of finding one.
    bool count = false;
};

/// What a certificate states about a pattern and a target.
struct SubgraphClaim {
    SubgraphQuestion question{};

    /// The answer, with the meanings that SubgraphResult gives to these fields. An aborted count states only
    /// that `mapping` is a solution.
    Status status = Status::aborted;
    Mapping mapping{};
    std::uint64_t solution_count = 0;
};

/// Colours are numbered from 0. A colouring has one for each vertex.
using Colour = std::uint32_t;
using Colouring = std::vector<Colour>;

/// What a certificate states about the colourings of a graph.
struct ColouringClaim {
    /// The question.
    std::optional<std::size_t> decide{};

    /// The answer, with the meanings that ColouringResult gives to these fields.
    Status status = Status::aborted;
    Colouring colouring{};
    std::size_t lower_bound = 0;
};

struct Verification {
    /// False only if the limits ended the check before its verdict.
    bool verified = false;

    /// What was verified, as a sentence about the graph.
    std::string statement{};

    /// Set for a verified certificate about a largest clique.
    std::optional<CliqueClaim> clique{};

    /// Set for a verified certificate about common subgraphs.
    std::optional<McsClaim> mcs{};

    /// Set for a verified certificate about a pattern and a target.
    std::optional<SubgraphClaim> subgraph{};

    /// Set for a verified certificate about a heaviest clique.
    std::optional<WeightedCliqueClaim> weighted_clique{};

    /// Set for a verified certificate about a number of cliques.
    std::optional<CliqueCountClaim> clique_count{};

    /// Set for a verified certificate about colourings.
    std::optional<ColouringClaim> colouring{};
};

struct VerifyOptions {
    OnProgress on_progress{};

    /// How many pieces are checked at once, or 0 for one on each core. A proof in one piece uses one.
    std::uint64_t threads = 1;
};

/// Checks the certificate in `name` followed by `.json`, `.opb` and `.pbp` against a graph: that the model is
/// this graph's, that the witness is a solution, and that VeriPB accepts a proof of exactly the claim.
/// VeriPB is taken from the environment variable VERIPB, the PATH, or where gss's set-up put it.
///
/// Throws CertificateError if any of that fails, and MachineError if VeriPB cannot be run.
Verification verify_certificate(const std::filesystem::path& name, const Graph& graph,
                                const Limits& limits = {}, const VerifyOptions& options = {});

/// The same for a certificate about two graphs, which come in the order in which they were given.
Verification verify_certificate(const std::filesystem::path& name, const Graph& first, const Graph& second,
                                const Limits& limits = {}, const VerifyOptions& options = {});

} // namespace gss
