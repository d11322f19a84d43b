#include "maximal/maximal.hh"

#include "clique/model_file.hh"
#include "gss/proof/certify.hh"
#include "gss/proof/checker.hh"
#include "gss/run/monitor.hh"
#include "maximal/claim.hh"
#include "maximal/count_proof.hh"
#include "maximal/counter.hh"
#include "maximal/definition.hh"
#include "maximal/verify.hh"

#include <numeric>

namespace gss {

bool maximal::counts_in_compact_model(const Graph& counted, const CliqueCountOptions& options)
{
    // The checker tests each solution against the whole model, so with many the smaller model soon wins.
    constexpr std::uint64_t few_non_edges_per_vertex = 8;
    if (counted.vertex_count() == 0) // nothing would fix the size
        return false;
    if (options.model == ModelKind::automatic && options.kind == CliqueKind::maximal)
        return clique::Model{counted, false, {}}.non_edge_count() >
               few_non_edges_per_vertex * counted.vertex_count();
    return clique::needs_compact_model(counted, false, options.model);
}

namespace {

CliqueCountClaim count_claim(const CliqueCountOptions& options, const std::vector<std::uint64_t>& sizes)
{
    return {options.complement, options.kind, options.min_size, std::reduce(sizes.begin(), sizes.end()),
            sizes};
}

} // namespace

CliqueCountResult count_cliques(const Graph& graph, const CliqueCountOptions& options)
{
    run::Watch watch(options.limits);
    const run::Monitor monitor(options.on_progress);
    maximal::Counter counter(options, watch);
    std::optional<proof::CertificateFiles> files;
    if (!options.prove.empty() || options.verify)
        files.emplace(options.prove, std::initializer_list<Source>{graph.source()});
    if (options.verify)
        proof::find_checker();

    Graph counted;
    bool is_compact = false;
    const bool finished = run::completes([&] {
        counted = maximal::counted_graph(graph, options.complement, watch);
        is_compact = files && maximal::counts_in_compact_model(counted, options);
        counter.count(counted);
    });
    const CliqueCountClaim claim = count_claim(options, counter.sizes());
    CliqueCountResult result{.status = !finished                  ? Status::aborted
                                       : claim.solution_count > 0 ? Status::solved
                                                                  : Status::infeasible,
                             .solution_count = claim.solution_count,
                             .sizes = claim.sizes,
                             .nodes = counter.nodes()};
    if (!files)
        return result;

    const clique::Model model = maximal::model_for(counted, claim, is_compact);
    const auto prove = [&] {
        proof::ProofLog log(files->log(), model.constraint_count(), options.verbose_proofs, watch);
        log.comment("to show: " + maximal::statement_of(claim));
        maximal::CountProof proof(model, log, watch);
        counter.refute(proof);
        log.conclude(maximal::conclusion_for(claim), proof.finish());
    };
    const proof::Paths& paths = files->paths();
    const proof::Outcome outcome = proof::certify(
        {.prove = prove,
         .prove_bounds = [] { throw run::Stopped{}; },
         .commit =
             [&] {
                 clique::commit_with(model, maximal::manifest_for(graph, claim, model, watch), *files, watch);
             },
         .check = [&] { maximal::verify(paths, proof::read_manifest(paths.manifest), graph, watch); }},
        finished, options.verify, options.limits, watch);
    outcome.report(paths, !options.prove.empty(), result);
    if (outcome.aborted)
        result.status = Status::aborted;
    return result;
}

} // namespace gss
