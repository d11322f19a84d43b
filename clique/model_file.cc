#include "clique/model_file.hh"

#include "gss/graph/data.hh"
#include "gss/proof/model_check.hh"

namespace gss::clique {

Graph undirected_at_any_cost(const Graph& graph)
{
    run::Watch unlimited;
    return undirected(graph, unlimited);
}

bool needs_compact_model(const Graph& undirected, bool complement, ModelKind asked)
{
    // VeriPB takes about 450 bytes for each constraint, so this many need over 20 GB.
    constexpr std::uint64_t most_constraints = 50'000'000;
    // A dense graph has about as many edges as non-edges, and a search that would derive nearly all of those.
    constexpr std::uint64_t few_constraints = 2'000'000;
    constexpr std::uint64_t non_edges_per_edge = 16;
    const std::uint64_t count = Model{undirected, complement, {}}.constraint_count();
    if (asked == ModelKind::compact && complement)
        throw InputError("the complement has no compact model: its standard one is linear in the edges");
    if (asked == ModelKind::compact)
        return true;
    const bool is_sparse = count > few_constraints && count > non_edges_per_edge * undirected.edge_count();
    if (asked == ModelKind::automatic && !complement && (is_sparse || count > most_constraints))
        return true;
    if (count > most_constraints)
        throw InputError(
            about(undirected.source(), "the standard model has " + std::to_string(count) +
                                           " constraints, one for each non-edge, above the limit of " +
                                           std::to_string(most_constraints)));
    return false;
}

void commit_with(const Model& model, const proof::Manifest& manifest, proof::CertificateFiles& files,
                 run::Watch& watch)
{
    proof::ModelWriter writer(files.model(), watch);
    model.write(writer);
    watch.check();
    files.commit(proof::to_text(manifest));
}

void check_model(const Model& model, const proof::Manifest& manifest, const proof::Paths& paths,
                 run::Watch& watch)
{
    proof::check_model_version(manifest, model.kind(), Model::version, paths.manifest);
    check_model(model, paths, watch);
}

void check_model(const Model& model, const proof::Paths& paths, run::Watch& watch)
{
    proof::ModelCheck stored(paths.model);
    proof::ModelWriter writer(stored, watch);
    model.write(writer);
    stored.finish();
}

} // namespace gss::clique
