#pragma once

#include "gss/certificate.hh"
#include "gss/proof/files.hh"
#include "gss/proof/manifest.hh"
#include "gss/run/watch.hh"
#include "subgraph/definition.hh"

#include <span>

namespace gss::subgraph {

/// Throws CertificateError unless they are the instance's model, and a proof of the claim.
void check_files(const proof::Paths& paths, const Instance& instance, bool is_compact,
                 const SubgraphClaim& claim, run::Watch& watch);

/// `verify_certificate`, for a manifest about a pattern and a target.
Verification verify(const proof::Paths& paths, const proof::Manifest& manifest, std::span<const Graph> graphs,
                    run::Watch& watch);

} // namespace gss::subgraph
