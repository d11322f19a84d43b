#pragma once

// What the certificates of all questions about cliques do with their model.

#include "clique/model.hh"
#include "gss/certificate.hh"
#include "gss/proof/files.hh"
#include "gss/proof/manifest.hh"

namespace gss::clique {

/// A certificate needs the graph whatever the limits.
Graph undirected_at_any_cost(const Graph& graph);

/// Throws InputError if the kind that is asked for cannot be had.
bool needs_compact_model(const Graph& undirected, bool complement, ModelKind asked);

/// Writes the model and the manifest, and gives all files their names.
void commit_with(const Model& model, const proof::Manifest& manifest, proof::CertificateFiles& files,
                 run::Watch& watch);

/// Throws CertificateError unless the certificate holds exactly this model.
void check_model(const Model& model, const proof::Manifest& manifest, const proof::Paths& paths,
                 run::Watch& watch);
void check_model(const Model& model, const proof::Paths& paths, run::Watch& watch);

} // namespace gss::clique
