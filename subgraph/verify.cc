#include "subgraph/verify.hh"

#include "gss/proof/checker.hh"
#include "gss/proof/count_check.hh"
#include "gss/proof/model_check.hh"
#include "subgraph/claim.hh"
#include "subgraph/model.hh"

#include <algorithm>

namespace gss::subgraph {

namespace {

void check_count(const proof::Paths& paths, const Model& model, std::uint64_t claimed, run::Watch& watch)
{
    const auto test = [&](std::span<const proof::Literal> assignment) {
        const std::vector<Vertex> images = model.images_in(assignment);
        std::string fault = fault_in(model.instance(), images);
        if (fault.empty() && !std::ranges::equal(model.assignment_for(images), assignment))
            fault = "it gives a vertex two images";
        return fault;
    };
    const std::vector nowhere(model.instance().pattern.vertex_count(), no_vertex);
    proof::check_count(paths.log, model.assignment_for(nowhere), test, claimed, watch);
}

} // namespace

void check_files(const proof::Paths& paths, const Instance& instance, bool is_compact,
                 const SubgraphClaim& claim, run::Watch& watch)
{
    const Model model(instance, watch);
    proof::check_standard_or_compact(model, is_compact, paths.model, watch);

    // A count of 0 is just a no, which any rule may show.
    proof::check_proof(paths, conclusion_for(claim), watch);
    if (states_count(claim) && claim.solution_count > 0)
        check_count(paths, model, claim.solution_count, watch);
}

Verification verify(const proof::Paths& paths, const proof::Manifest& manifest, std::span<const Graph> graphs,
                    run::Watch& watch)
{
    proof::check_inputs(manifest, graphs, paths.manifest, watch, proof::Labels::matter);
    const bool is_compact = proof::is_compact<Model>(manifest, paths.manifest);
    const SubgraphClaim claim = claim_in(manifest, graphs[0], graphs[1], paths.manifest);

    const Instance instance(graphs[0], graphs[1], claim.question);
    check_files(paths, instance, is_compact, claim, watch);
    return {.verified = true, .statement = statement_of(claim), .subgraph = claim};
}

} // namespace gss::subgraph
