#include "maximal/verify.hh"

#include "clique/model_file.hh"
#include "gss/proof/checker.hh"
#include "gss/proof/count_check.hh"
#include "maximal/claim.hh"
#include "maximal/definition.hh"

#include <algorithm>

namespace gss::maximal {

namespace {

void check_count(const proof::Paths& paths, const clique::Model& model, const CliqueCountClaim& claim,
                 run::Watch& watch)
{
    std::vector<std::uint64_t> sizes;
    std::vector<Vertex> clique;
    const auto test = [&](std::span<const proof::Literal> assignment) -> std::string {
        clique.clear();
        for (Vertex v = 0; v < model.graph.vertex_count(); ++v)
            if (!assignment[v].negated)
                clique.push_back(v);
        sizes.resize(std::max(sizes.size(), clique.size() + 1));
        ++sizes[clique.size()];
        if (clique.size() < model.at_least.value_or(0))
            return "it is too small";
        if (!std::ranges::equal(model.assignment_for(clique), assignment))
            return "its size is misstated";
        return fault_in(model.graph, clique);
    };
    proof::check_count(paths.log, model.assignment_for({}), test, claim.solution_count, watch);
    if (sizes != claim.sizes)
        throw CertificateError(
            paths.log.string() +
            ": the proof does not show the manifest's claim: its cliques have other sizes");
}

} // namespace

void check_counting(const proof::Paths& paths, const clique::Model& model, const CliqueCountClaim& claim,
                    run::Watch& watch)
{
    // A count of 0 is just a no, which any rule may show.
    proof::check_proof(paths, conclusion_for(claim), watch);
    if (claim.solution_count > 0)
        check_count(paths, model, claim, watch);
}

Verification verify(const proof::Paths& paths, const proof::Manifest& manifest, const Graph& graph,
                    run::Watch& watch)
{
    proof::check_inputs(manifest, {&graph, 1}, paths.manifest, watch);
    const CliqueCountClaim claim = claim_in(manifest, graph, paths.manifest);
    const clique::Model model = model_for(counted_graph(graph, claim.complement, watch), claim,
                                          manifest.model_kind == clique::Model::compact_kind);
    clique::check_model(model, manifest, paths, watch);
    check_counting(paths, model, claim, watch);
    return {.verified = true, .statement = statement_of(claim), .clique_count = claim};
}

} // namespace gss::maximal
