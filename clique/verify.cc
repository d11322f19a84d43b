#include "clique/verify.hh"

#include "clique/claim.hh"
#include "clique/model_file.hh"
#include "gss/graph/data.hh"
#include "gss/proof/checker.hh"

namespace gss::clique {

Verification verify(const proof::Paths& paths, const proof::Manifest& manifest, const Graph& graph,
                    run::Watch& watch)
{
    proof::check_inputs(manifest, {&graph, 1}, paths.manifest, watch);
    const CliqueClaim claim = claim_in(manifest, graph, paths.manifest);
    const bool is_compact = manifest.model_kind == Model::compact_kind && !claim.complement;
    check_model(model_for(undirected(graph, watch), claim, is_compact), manifest, paths, watch);
    proof::check_proof(paths, conclusion_for(graph, claim), watch);
    return {.verified = true, .statement = statement_of(claim), .clique = claim};
}

} // namespace gss::clique
