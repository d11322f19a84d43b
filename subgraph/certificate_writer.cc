#include "subgraph/certificate_writer.hh"

#include "gss/proof/checker.hh"
#include "subgraph/claim.hh"
#include "subgraph/verify.hh"

#include <array>

namespace gss::subgraph {

CertificateWriter::CertificateWriter(const Instance& instance, const SubgraphOptions& options,
                                     run::Watch& watch)
    : instance_(instance), options_(options), watch_(watch),
      files_(options.prove, {instance.pattern.source(), instance.target.source()}), model_(instance, watch),
      is_compact_(is_to_be_compact(model_, options.model))
{
    if (options.verify)
        proof::find_checker();
}

ProofWriter CertificateWriter::begin()
{
    if (std::exchange(has_begun_, true)) {
        files_.model().restart();
        files_.log().restart();
    }
    return {model_, is_compact_, options_.verbose_proofs, files_.model(), files_.log(), watch_};
}

void CertificateWriter::commit(const SubgraphClaim& claim)
{
    const char* const kind = is_compact_ ? Model::compact_kind : Model::standard_kind;
    const std::string manifest = proof::to_text(manifest_for(instance_, claim, kind, watch_));
    watch_.check();
    files_.commit(manifest);
}

void CertificateWriter::check() const
{
    verify(paths(), proof::read_manifest(paths().manifest), std::array{instance_.pattern, instance_.target},
           watch_);
}

} // namespace gss::subgraph
