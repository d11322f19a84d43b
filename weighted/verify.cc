#include "weighted/verify.hh"

#include "clique/model_file.hh"
#include "gss/graph/data.hh"
#include "gss/proof/checker.hh"
#include "weighted/claim.hh"

namespace gss::weighted {

Verification verify(const proof::Paths& paths, const proof::Manifest& manifest, const Graph& graph,
                    run::Watch& watch)
{
    proof::check_inputs(manifest, {&graph, 1}, paths.manifest, watch);
    const Weights weights(graph);
    const WeightedCliqueClaim claim = claim_in(manifest, graph, weights, paths.manifest);
    const bool is_compact = manifest.model_kind == clique::Model::compact_kind && !claim.complement;
    clique::check_model(model_for(undirected(graph, watch), weights, claim, is_compact), manifest, paths,
                        watch);
    proof::check_proof(paths, conclusion_for(weights, claim), watch);
    return {.verified = true, .statement = statement_of(claim), .weighted_clique = claim};
}

} // namespace gss::weighted
