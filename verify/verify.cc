#include "gss/certificate.hh"

#include "clique/claim.hh"
#include "clique/verify.hh"
#include "gss/io/text.hh"
#include "gss/proof/manifest.hh"
#include "mcs/claim.hh"
#include "mcs/verify.hh"
#include "subgraph/claim.hh"
#include "subgraph/verify.hh"

#include <array>

namespace gss {

namespace {

Verification verify_against(const std::filesystem::path& name, std::span<const Graph> graphs,
                            const Limits& limits)
{
    run::Watch watch(limits);
    const proof::Paths paths(name);
    const proof::Manifest manifest = proof::read_manifest(paths.manifest);
    const bool is_clique = manifest.problem == clique::problem_name;
    const bool is_mcs = manifest.problem == mcs::problem_name;
    if (!is_clique && !is_mcs && manifest.problem != subgraph::problem_name)
        throw CertificateError(paths.manifest.string() + ": the problem is '" +
                               io::excerpt(manifest.problem) + "', which this gss does not know");
    if (graphs.size() != (is_clique ? 1 : 2))
        throw CertificateError(paths.manifest.string() +
                               (is_clique ? ": the certificate is about one graph, not two"
                                          : ": the certificate is about two graphs, not one"));
    try {
        return is_clique ? clique::verify(paths, manifest, graphs[0], watch)
               : is_mcs  ? mcs::verify(paths, manifest, graphs, watch)
                         : subgraph::verify(paths, manifest, graphs, watch);
    }
    catch (const run::Stopped&) {
        return {};
    }
}

} // namespace

Verification verify_certificate(const std::filesystem::path& name, const Graph& graph, const Limits& limits)
{
    return verify_against(name, {&graph, 1}, limits);
}

Verification verify_certificate(const std::filesystem::path& name, const Graph& first, const Graph& second,
                                const Limits& limits)
{
    return verify_against(name, std::array{first, second}, limits);
}

} // namespace gss
