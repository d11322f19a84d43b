#pragma once

#include "gss/certificate.hh"
#include "gss/proof/files.hh"
#include "gss/run/watch.hh"

namespace gss::proof {
struct Manifest;
}

namespace gss::weighted {

/// `verify_certificate`, for a manifest whose problem is ours.
Verification verify(const proof::Paths& paths, const proof::Manifest& manifest, const Graph& graph,
                    run::Watch& watch);

} // namespace gss::weighted
