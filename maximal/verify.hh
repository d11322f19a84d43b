#pragma once

#include "clique/model.hh"
#include "gss/certificate.hh"
#include "gss/proof/files.hh"
#include "gss/run/watch.hh"

namespace gss::proof {
struct Manifest;
}

namespace gss::maximal {

/// Once the model has been checked: throws CertificateError unless the proof counts just those cliques.
void check_counting(const proof::Paths& paths, const clique::Model& model, const CliqueCountClaim& claim,
                    run::Watch& watch);

/// `verify_certificate`, for a manifest whose problem is ours.
Verification verify(const proof::Paths& paths, const proof::Manifest& manifest, const Graph& graph,
                    run::Watch& watch);

} // namespace gss::maximal
