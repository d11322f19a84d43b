#pragma once

#include "gss/certificate.hh"
#include "gss/proof/files.hh"
#include "gss/proof/manifest.hh"

namespace gss::colouring {

/// `verify_certificate`, for a manifest about a colouring.
Verification verify(const proof::Paths& paths, const proof::Manifest& manifest, const Graph& graph,
                    run::Watch& watch);

} // namespace gss::colouring
