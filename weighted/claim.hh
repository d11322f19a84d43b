#pragma once

#include "clique/model.hh"
#include "gss/certificate.hh"
#include "gss/proof/conclusion.hh"
#include "gss/proof/manifest.hh"
#include "weighted/incumbent.hh"

#include <string>
#include <vector>

namespace gss::weighted {

/// The manifest's name for this problem.
inline constexpr const char* problem_name = "weighted-clique";

/// A graph's weights.
struct Weights {
    /// Throws InputError if their magnitudes add up to 2^63 or more.
    explicit Weights(const Graph& graph);

    [[nodiscard]] Weight sum_of(std::span<const Vertex> vertices) const;

    std::vector<Weight> of;

    /// The sum of the positive ones.
    Weight most = 0;
};

/// The model that a claim is proved against. A stopped run states bounds, so it has an objective even if it
/// was asked to decide.
clique::Model model_for(const Graph& undirected, const Weights& weights, const WeightedCliqueClaim& claim,
                        bool compact);

/// What the proof must conclude. The objective is what a clique's weight lacks to be `weights.most`.
proof::Conclusion conclusion_for(const Weights& weights, const WeightedCliqueClaim& claim);

/// The claim as a sentence.
std::string statement_of(const WeightedCliqueClaim& claim);

proof::Manifest manifest_for(const Graph& graph, const WeightedCliqueClaim& claim, const clique::Model& model,
                             run::Watch& watch);

/// Reads the manifest at `path`, and tests the witness. Throws CertificateError if the claim cannot be true.
WeightedCliqueClaim claim_in(const proof::Manifest& manifest, const Graph& graph, const Weights& weights,
                             const std::string& path);

} // namespace gss::weighted
