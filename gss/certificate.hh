#pragma once

#include "gss/error.hh"
#include "gss/graph.hh"
#include "gss/limits.hh"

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

struct Verification {
    /// False only if the limits ended the check before its verdict.
    bool verified = false;

    /// What was verified, as a sentence about the graph.
    std::string statement{};

    /// Set for a verified certificate about cliques.
    std::optional<CliqueClaim> clique{};

    /// Set for a verified certificate about common subgraphs.
    std::optional<McsClaim> mcs{};
};

/// Checks the certificate in `name` followed by `.json`, `.opb` and `.pbp` against a graph: that the model is
/// this graph's, that the witness is a solution, and that VeriPB accepts a proof of exactly the claim.
/// VeriPB is taken from the environment variable VERIPB, the PATH, or where gss's set-up put it.
///
/// Throws CertificateError if any of that fails, and MachineError if VeriPB cannot be run.
Verification verify_certificate(const std::filesystem::path& name, const Graph& graph,
                                const Limits& limits = {});

/// The same for a certificate about two graphs, which come in the order in which they were given.
Verification verify_certificate(const std::filesystem::path& name, const Graph& first, const Graph& second,
                                const Limits& limits = {});

} // namespace gss
