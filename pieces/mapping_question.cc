#include "pieces/mapping_question.hh"

#include "mcs/claim.hh"
#include "mcs/model_size.hh"
#include "mcs/verify.hh"
#include "subgraph/claim.hh"
#include "subgraph/verify.hh"

namespace gss::pieces {

namespace {

Counts counts_of(std::uint64_t count)
{
    return count > 0 ? Counts{count} : Counts{};
}

std::uint64_t count_in(const Piece& piece)
{
    return piece.counts.empty() ? 0 : piece.counts[0];
}

} // namespace

McsQuestion::McsQuestion(const proof::Manifest& manifest, std::span<const Graph> graphs,
                         const std::string& path)
{
    const McsClaim& claim = shown.mcs.emplace(mcs::claim_in(manifest, graphs[0], graphs[1], path));
    instance = {graphs[0], graphs[1], claim.connected, claim.edges};
    mcs::check_model_size(instance);
    shown.statement = mcs::statement_of(claim);
    threshold = threshold_of(claim.decide, mcs::most_size(instance));
    status = claim.status;
    score = static_cast<Score>(mcs::lower_bound_of(claim));
    if (claim.count)
        counts = counts_of(claim.solution_count);
}

void McsQuestion::check(const Piece& piece, const proof::Paths& paths, run::Watch& watch) const
{
    mcs::Model model = model_under(piece.cube, watch);
    mcs::check_files(paths, model, claim_of(piece), watch);
}

mcs::Model McsQuestion::model_under(const Cube& cube, run::Watch& watch) const
{
    mcs::Model model(instance, watch);
    for (const proof::Literal literal : cube)
        if (model.items().find(literal.variable) == nullptr)
            refuse_cube("it names something that is no choice of the model");
    model.confine_to(cube);
    return model;
}

McsClaim McsQuestion::claim_of(const Piece& piece) const
{
    return {.connected = instance.connected,
            .edges = instance.edges,
            .decide = piece.bound + 1,
            .count = counts.has_value(),
            .status = count_in(piece) > 0 ? Status::solved : Status::infeasible,
            .solution_count = count_in(piece)};
}

EmbeddingQuestion::EmbeddingQuestion(const proof::Manifest& manifest, std::span<const Graph> graphs,
                                     const std::string& path)
    : pattern_(graphs[0]), target_(graphs[1])
{
    const SubgraphClaim& claim =
        shown.subgraph.emplace(subgraph::claim_in(manifest, pattern_, target_, path));
    shown.statement = subgraph::statement_of(claim);
    threshold = 0;
    status = claim.status;
    if (claim.question.count)
        counts = counts_of(claim.solution_count);
}

void EmbeddingQuestion::check(const Piece& piece, const proof::Paths& paths, run::Watch& watch) const
{
    subgraph::check_files(paths, instance_under(piece.cube), piece.is_compact, claim_of(piece), watch);
}

subgraph::Instance EmbeddingQuestion::instance_under(const Cube& cube) const
{
    subgraph::Instance instance(pattern_, target_, shown.subgraph->question);
    if (!cube.empty())
        instance.ranges.resize(pattern_.vertex_count());
    for (const proof::Literal literal : cube) {
        const auto [own_letter, a, u] = proof::cell_of(literal.variable);
        if (own_letter != letter || a >= pattern_.vertex_count())
            refuse_cube("it names something that is no vertex of the pattern");
        subgraph::Range& range = instance.ranges[a];
        if (literal.negated)
            range.first = std::max(range.first, u);
        else
            range.end = std::min(range.end, u);
    }
    return instance;
}

SubgraphClaim EmbeddingQuestion::claim_of(const Piece& piece) const
{
    return {.question = shown.subgraph->question,
            .status = count_in(piece) > 0 ? Status::solved : Status::infeasible,
            .solution_count = count_in(piece)};
}

} // namespace gss::pieces
