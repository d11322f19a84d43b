#pragma once

#include "clique/model.hh"
#include "gss/certificate.hh"
#include "gss/proof/conclusion.hh"
#include "gss/proof/manifest.hh"

#include <string>

namespace gss::maximal {

/// The manifest's name for this problem.
inline constexpr const char* problem_name = "clique-count";

/// The model that a claim is proved against, given its `counted_graph`. For the largest cliques, it asks for
/// their size.
clique::Model model_for(const Graph& counted, const CliqueCountClaim& claim, bool compact);

proof::Conclusion conclusion_for(const CliqueCountClaim& claim);

/// The claim as a sentence.
std::string statement_of(const CliqueCountClaim& claim);

proof::Manifest manifest_for(const Graph& graph, const CliqueCountClaim& claim, const clique::Model& model,
                             run::Watch& watch);

/// Reads the manifest at `path`. Throws CertificateError if the claim cannot be true.
CliqueCountClaim claim_in(const proof::Manifest& manifest, const Graph& graph, const std::string& path);

} // namespace gss::maximal
