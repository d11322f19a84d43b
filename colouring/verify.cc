#include "colouring/verify.hh"

#include "colouring/claim.hh"
#include "colouring/model.hh"
#include "gss/graph/data.hh"
#include "gss/proof/checker.hh"
#include "gss/proof/model_check.hh"

namespace gss::colouring {

Verification verify(const proof::Paths& paths, const proof::Manifest& manifest, const Graph& graph,
                    run::Watch& watch)
{
    proof::check_inputs(manifest, {&graph, 1}, paths.manifest, watch);
    const ColouringClaim claim = claim_in(manifest, graph, paths.manifest);
    proof::check_standard_or_compact(Model(undirected(graph, watch), colours_of_model(claim), watch),
                                     proof::is_compact<Model>(manifest, paths.manifest), paths.model, watch);
    using Kind = proof::Conclusion::Kind;
    proof::check_proof(paths, {is_refutation(claim) ? Kind::unsatisfiable : Kind::satisfiable}, watch);
    return {.verified = true, .statement = statement_of(claim), .colouring = claim};
}

} // namespace gss::colouring
