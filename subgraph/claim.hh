#pragma once

#include "gss/certificate.hh"
#include "gss/proof/conclusion.hh"
#include "gss/proof/manifest.hh"
#include "subgraph/definition.hh"

#include <string>

namespace gss::subgraph {

inline constexpr const char* problem_name = "subgraph";

/// Whether the claim gives a count, or else a mapping or a no.
bool states_count(const SubgraphClaim& claim);

proof::Conclusion conclusion_for(const SubgraphClaim& claim);

/// As a sentence about the graphs.
std::string statement_of(const SubgraphClaim& claim);

proof::Manifest manifest_for(const Instance& instance, const SubgraphClaim& claim, const char* model_kind,
                             run::Watch& watch);

/// The claim of the manifest at `path`, with its mapping tested against the graphs. Throws CertificateError.
SubgraphClaim claim_in(const proof::Manifest& manifest, const Graph& pattern, const Graph& target,
                       const std::string& path);

} // namespace gss::subgraph
