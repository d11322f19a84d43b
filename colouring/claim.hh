#pragma once

#include "gss/certificate.hh"
#include "gss/proof/conclusion.hh"
#include "gss/proof/manifest.hh"

#include <string>

namespace gss::colouring {

/// The manifest's name for this problem.
inline constexpr const char* problem_name = "colouring";

/// One more than the highest.
std::size_t colours_in(const Colouring& colouring);

/// Why it is no colouring of the graph; empty if it is one.
std::string fault_in(const Graph& graph, const Colouring& colouring);

/// Whether the proof shows that the model has no solution, and not that the claim's colouring is one.
bool is_refutation(const ColouringClaim& claim);

/// How many colours the model has.
std::size_t colours_of_model(const ColouringClaim& claim);

std::string statement_of(const ColouringClaim& claim);

/// Pairs of a vertex and its colour, which there counts from 1.
proof::Json to_json(const Graph& graph, const Colouring& colouring);

proof::Manifest manifest_for(const Graph& graph, const ColouringClaim& claim, const char* model_kind,
                             run::Watch& watch);

/// Reads the manifest at `path`, and tests the colouring. Throws CertificateError if the claim cannot be
/// true.
ColouringClaim claim_in(const proof::Manifest& manifest, const Graph& graph, const std::string& path);

} // namespace gss::colouring
