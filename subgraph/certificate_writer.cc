#include "subgraph/certificate_writer.hh"

#include "gss/proof/checker.hh"
#include "subgraph/claim.hh"
#include "subgraph/verify.hh"

#include <array>
#include <stdexcept>

namespace gss::subgraph {

namespace {

bool is_to_be_compact(const Model& model, ModelKind asked)
{
    const auto exceeds = [&](Model::Number constraints, double terms) {
        return model.size() > constraints || model.terms() > terms;
    };
    if (asked == ModelKind::automatic)
        return exceeds(2'000'000, 20e6);
    if (asked == ModelKind::standard && exceeds(50'000'000, 500e6))
        throw InputError("the standard model of these graphs has " + std::to_string(model.size()) +
                         " constraints, and is above the limit of 50 million constraints or 500 million "
                         "terms; the compact model has no limit");
    return asked == ModelKind::compact;
}

} // namespace

CertificateWriter::CertificateWriter(const Instance& instance, const SubgraphOptions& options,
                                     run::Watch& watch)
    : instance_(instance), options_(options), watch_(watch),
      files_(options.prove, {instance.pattern.source(), instance.target.source()}), model_(instance, watch),
      is_compact_(is_to_be_compact(model_, options.model))
{
    if (options.verify)
        proof::find_checker();
}

/// The constraints that a mapping's own pairs satisfy are its links.
void CertificateWriter::prove_mapping(const SubgraphClaim& claim)
{
    std::vector<Vertex> images;
    std::vector<proof::Literal> pairs;
    Citations cite(true);
    for (const auto& [a, u] : claim.mapping) {
        images.push_back(u);
        pairs.push_back(is_true(Model::variable(a, u)));
        for (const Vertex b : instance_.pattern.neighbours(a))
            cite(model_.link(a, u, b));
    }
    proof::ProofLog log = begin(claim, cite);
    log.solution(is_compact_ ? pairs : model_.assignment_for(images));
    log.conclude(conclusion_for(claim));
}

/// The proof's own constraints are numbered after the model's. So for a compact model, a rehearsal first
/// finds which of those it cites.
void CertificateWriter::prove_by_search(const SubgraphClaim& claim, Solver& solver)
{
    Citations cite(is_compact_);
    if (is_compact_) {
        io::Discard nowhere;
        proof::ProofLog rehearsal(nowhere, model_.size(), false, watch_);
        solver.refute(model_, cite, rehearsal);
    }
    const std::size_t cited = cite.cited().size();
    proof::ProofLog log = begin(claim, cite);
    log.conclude(conclusion_for(claim), solver.refute(model_, cite, log));
    if (cite.cited().size() != cited)
        throw std::logic_error("a fault in gss: the proof differs from its rehearsal");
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

proof::ProofLog CertificateWriter::begin(const SubgraphClaim& claim, const Citations& citations)
{
    if (std::exchange(has_begun_, true)) {
        files_.model().restart();
        files_.log().restart();
    }
    proof::ModelWriter writer(files_.model(), watch_);
    if (is_compact_)
        model_.write_compact(citations.cited(), writer);
    else
        model_.write_standard(writer);
    writer.finish();
    proof::ProofLog log(files_.log(), writer.constraint_count(), options_.verbose_proofs, watch_);
    log.comment("to show: " + statement_of(claim));
    return log;
}

} // namespace gss::subgraph
