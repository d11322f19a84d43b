#pragma once

#include "gss/certificate.hh"
#include "gss/proof/files.hh"
#include "gss/proof/manifest.hh"
#include "gss/run/watch.hh"
#include "mcs/model.hh"

#include <span>

namespace gss::mcs {

/// Throws CertificateError unless they are that model, and a proof of the claim.
void check_files(const proof::Paths& paths, Model& model, const McsClaim& claim, run::Watch& watch);

/// `verify_certificate` for a manifest whose problem is `mcs`.
Verification verify(const proof::Paths& paths, const proof::Manifest& manifest, std::span<const Graph> graphs,
                    run::Watch& watch);

} // namespace gss::mcs
