#pragma once

#include "gss/certificate.hh"
#include "gss/proof/conclusion.hh"
#include "gss/proof/manifest.hh"
#include "mcs/definition.hh"
#include "mcs/model.hh"

#include <string>

namespace gss::mcs {

inline constexpr const char* problem_name = "mcs";

/// The size that the claim's mapping shows: its vertices, or its edges.
inline std::size_t lower_bound_of(const McsClaim& claim)
{
    return claim.edges ? claim.common_edges : claim.mapping.size();
}

/// Bounds are shown on the model with an objective, whatever was asked.
Model::Demand demand_for(const McsClaim& claim);

/// What a proof must conclude of that model.
proof::Conclusion conclusion_for(const Model& model, const McsClaim& claim);

std::string statement_of(const McsClaim& claim);

proof::Manifest manifest_for(const Instance& instance, const McsClaim& claim, run::Watch& watch);

/// Throws CertificateError if the claim in the manifest at `path` is malformed, or its mapping is no
/// solution.
McsClaim claim_in(const proof::Manifest& manifest, const Graph& first, const Graph& second,
                  const std::string& path);

} // namespace gss::mcs
