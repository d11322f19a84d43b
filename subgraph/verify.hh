#pragma once

#include "gss/certificate.hh"
#include "gss/proof/files.hh"
#include "gss/proof/manifest.hh"
#include "gss/run/watch.hh"

#include <span>

namespace gss::subgraph {

/// `verify_certificate`, for a manifest about a pattern and a target.
Verification verify(const proof::Paths& paths, const proof::Manifest& manifest, std::span<const Graph> graphs,
                    run::Watch& watch);

} // namespace gss::subgraph
