#include "mcs/verify.hh"

#include "gss/proof/checker.hh"
#include "gss/proof/count_check.hh"
#include "gss/proof/model_check.hh"
#include "mcs/claim.hh"
#include "mcs/model_size.hh"

#include <algorithm>

namespace gss::mcs {

namespace {

void check_count(const proof::Paths& paths, const Model& model, const McsClaim& claim, run::Watch& watch)
{
    const auto test = [&](std::span<const proof::Literal> assignment) {
        const Mapping mapping = model.mapping_in(assignment);
        std::string fault = fault_in(model.instance(), mapping);
        if (fault.empty() && size_of(model.instance(), mapping) < *claim.decide)
            fault = "it is too small";
        if (fault.empty() && !std::ranges::equal(model.assignment_for(mapping), assignment))
            fault = "its other variables do not follow from its mapping";
        return fault;
    };
    proof::check_count(paths.log, model.assignment_for({}), test, claim.solution_count, watch);
}

} // namespace

void check_files(const proof::Paths& paths, Model& model, const McsClaim& claim, run::Watch& watch)
{
    proof::ModelCheck stored(paths.model);
    proof::ModelWriter writer(stored, watch);
    model.write(demand_for(claim), writer);
    writer.finish();
    stored.finish();

    proof::check_proof(paths, conclusion_for(model, claim), watch);
    if (demand_for(claim).counted)
        check_count(paths, model, claim, watch);
}

Verification verify(const proof::Paths& paths, const proof::Manifest& manifest, std::span<const Graph> graphs,
                    run::Watch& watch)
{
    proof::check_inputs(manifest, graphs, paths.manifest, watch, proof::Labels::matter);
    proof::check_model_version(manifest, Model::kind, Model::version, paths.manifest);
    const McsClaim claim = claim_in(manifest, graphs[0], graphs[1], paths.manifest);

    const Instance instance{graphs[0], graphs[1], claim.connected, claim.edges};
    check_model_size(instance);
    Model model(instance, watch);
    check_files(paths, model, claim, watch);
    return {.verified = true, .statement = statement_of(claim), .mcs = claim};
}

} // namespace gss::mcs
