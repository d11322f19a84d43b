#pragma once

#include "clique/model.hh"
#include "gss/certificate.hh"
#include "gss/proof/claim_reading.hh"
#include "gss/proof/conclusion.hh"
#include "gss/proof/manifest.hh"

#include <span>
#include <string>

namespace gss::clique {

/// The manifest's name for this problem.
inline constexpr const char* problem_name = "clique";

/// The model that a claim is proved against. A stopped run states bounds, so it has an objective even if it
/// was asked to decide.
Model model_for(const Graph& undirected, const CliqueClaim& claim, bool compact);

/// What the proof must conclude. The objective counts the vertices that are left out.
proof::Conclusion conclusion_for(const Graph& graph, const CliqueClaim& claim);

/// Why these vertices are no clique, by the input graph alone; empty if they are one.
std::string fault_in(const Graph& graph, bool complement, std::span<const Vertex> clique);

/// As claims give them.
proof::Json vertices_to_json(const Graph& graph, std::span<const Vertex> vertices);

/// The claim's clique. It is to be called within `reading.read`.
std::vector<Vertex> clique_in(const proof::Manifest& manifest, const Graph& graph,
                              const proof::ClaimReading& reading);

/// The claim as a sentence.
std::string statement_of(const CliqueClaim& claim);

proof::Manifest manifest_for(const Graph& graph, const CliqueClaim& claim, const Model& model,
                             run::Watch& watch);

/// Reads the manifest at `path`, and tests the witness. Throws CertificateError if the claim cannot be true.
CliqueClaim claim_in(const proof::Manifest& manifest, const Graph& graph, const std::string& path);

} // namespace gss::clique
