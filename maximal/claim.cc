#include "maximal/claim.hh"

#include "gss/proof/claim_reading.hh"

#include <algorithm>

namespace gss::maximal {

using proof::Json;

namespace {

const char* name_of(CliqueKind kind)
{
    return kind == CliqueKind::maximal ? "maximal" : "maximum";
}

Json question_to_json(const CliqueCountClaim& claim)
{
    return {{"complement", claim.complement}, {"kind", name_of(claim.kind)}, {"min_size", claim.min_size}};
}

Json answer_to_json(const CliqueCountClaim& claim)
{
    Json sizes = Json::array();
    for (std::size_t size = 0; size < claim.sizes.size(); ++size)
        if (claim.sizes[size] > 0)
            sizes.push_back({size, claim.sizes[size]});
    return {{"status", name_of(claim.solution_count > 0 ? Status::solved : Status::infeasible)},
            {"solution_count", claim.solution_count},
            {"sizes", sizes}};
}

/// Reads leniently: the caller writes the claim again and compares.
CliqueCountClaim from_json(const proof::Manifest& manifest, const Graph& graph,
                           const proof::ClaimReading& reading)
{
    const auto count_in = [](const Json& number) { return number.get_ref<const Json::number_unsigned_t&>(); };
    CliqueCountClaim claim{.complement = manifest.question.at("complement"),
                           .kind = manifest.question.at("kind") == "maximal" ? CliqueKind::maximal
                                                                             : CliqueKind::maximum,
                           .min_size = count_in(manifest.question.at("min_size"))};
    for (const Json& pair : manifest.claim.at("sizes")) {
        const std::uint64_t size = count_in(pair.at(0));
        if (size > graph.vertex_count() || size < claim.min_size)
            reading.refuse("one of its sizes is impossible");
        claim.sizes.resize(size + 1);
        claim.sizes[size] = count_in(pair.at(1));
        if (__builtin_add_overflow(claim.solution_count, claim.sizes[size], &claim.solution_count))
            reading.refuse("its count is impossible");
    }
    return claim;
}

} // namespace

clique::Model model_for(const Graph& counted, const CliqueCountClaim& claim, bool compact)
{
    std::optional<std::uint64_t> at_least =
        std::min<std::uint64_t>(claim.min_size, counted.vertex_count() + 1);
    if (claim.kind == CliqueKind::maximum && !claim.sizes.empty())
        at_least = claim.sizes.size() - 1;
    if (claim.kind == CliqueKind::maximal && at_least == 0U)
        at_least.reset();
    return {counted, false, at_least, compact, claim.kind == CliqueKind::maximal};
}

proof::Conclusion conclusion_for(const CliqueCountClaim& claim)
{
    using Kind = proof::Conclusion::Kind;
    return {claim.solution_count > 0 ? Kind::satisfiable : Kind::unsatisfiable};
}

std::string statement_of(const CliqueCountClaim& claim)
{
    const bool is_one = claim.solution_count == 1;
    std::string statement = (is_one ? "there is exactly " : "there are exactly ") +
                            std::to_string(claim.solution_count) + " " + name_of(claim.kind) +
                            (claim.complement ? " independent set" : " clique") + (is_one ? "" : "s");
    if (claim.kind == CliqueKind::maximum && claim.solution_count > 0)
        return statement + ", of size " + std::to_string(claim.sizes.size() - 1);
    return claim.min_size == 0 ? statement
                               : statement + " of size at least " + std::to_string(claim.min_size);
}

proof::Manifest manifest_for(const Graph& graph, const CliqueCountClaim& claim, const clique::Model& model,
                             run::Watch& watch)
{
    return {problem_name, question_to_json(claim), {proof::describe(graph, watch)},
            model.kind(), clique::Model::version,  answer_to_json(claim)};
}

CliqueCountClaim claim_in(const proof::Manifest& manifest, const Graph& graph, const std::string& path)
{
    const proof::ClaimReading reading(manifest, path);
    CliqueCountClaim claim = reading.read([&] { return from_json(manifest, graph, reading); });
    reading.expect(question_to_json(claim), answer_to_json(claim));
    return claim;
}

} // namespace gss::maximal
