#include "gss/certificate.hh"

#include "clique/claim.hh"
#include "clique/verify.hh"
#include "colouring/claim.hh"
#include "colouring/verify.hh"
#include "gss/io/text.hh"
#include "gss/proof/manifest.hh"
#include "gss/run/team.hh"
#include "maximal/claim.hh"
#include "maximal/verify.hh"
#include "mcs/claim.hh"
#include "mcs/verify.hh"
#include "pieces/listing.hh"
#include "pieces/verify.hh"
#include "subgraph/claim.hh"
#include "subgraph/verify.hh"
#include "weighted/claim.hh"
#include "weighted/verify.hh"

#include <algorithm>
#include <array>

namespace gss {

namespace {

struct Problem {
    std::string_view name;
    Verification (*verify)(const proof::Paths&, const proof::Manifest&, const Graph&, run::Watch&);
};

constexpr std::array problems_of_one_graph{
    Problem{clique::problem_name, clique::verify}, Problem{weighted::problem_name, weighted::verify},
    Problem{maximal::problem_name, maximal::verify}, Problem{colouring::problem_name, colouring::verify}};

Verification verify_against(const std::filesystem::path& name, std::span<const Graph> graphs,
                            const Limits& limits, const VerifyOptions& options)
{
    run::Watch watch(limits);
    const run::Monitor monitor(options.on_progress);
    run::Monitor::enter(Phase::checking);
    const unsigned threads = run::thread_count(options.threads);
    const proof::Paths paths(name);
    const proof::Manifest manifest = proof::read_manifest(paths.manifest);
    const auto* const about_one = std::ranges::find(problems_of_one_graph, manifest.problem, &Problem::name);
    const bool has_one = about_one != problems_of_one_graph.end();
    const bool is_mcs = manifest.problem == mcs::problem_name;
    if (!has_one && !is_mcs && manifest.problem != subgraph::problem_name)
        throw CertificateError(paths.manifest.string() + ": the problem is '" +
                               io::excerpt(manifest.problem) + "', which this gss does not know");
    if (graphs.size() != (has_one ? 1 : 2))
        throw CertificateError(paths.manifest.string() +
                               (has_one ? ": the certificate is about one graph, not two"
                                        : ": the certificate is about two graphs, not one"));
    try {
        if (manifest.model_kind == pieces::model_kind)
            return pieces::verify(name, manifest, graphs, threads, watch);
        return has_one  ? about_one->verify(paths, manifest, graphs[0], watch)
               : is_mcs ? mcs::verify(paths, manifest, graphs, watch)
                        : subgraph::verify(paths, manifest, graphs, watch);
    }
    catch (const run::Stopped&) {
        return {};
    }
}

} // namespace

Verification verify_certificate(const std::filesystem::path& name, const Graph& graph, const Limits& limits,
                                const VerifyOptions& options)
{
    return verify_against(name, {&graph, 1}, limits, options);
}

Verification verify_certificate(const std::filesystem::path& name, const Graph& first, const Graph& second,
                                const Limits& limits, const VerifyOptions& options)
{
    return verify_against(name, std::array{first, second}, limits, options);
}

} // namespace gss
