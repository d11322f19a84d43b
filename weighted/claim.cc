#include "weighted/claim.hh"

#include "clique/claim.hh"
#include "gss/graph/data.hh"
#include "gss/io/text.hh"

#include <algorithm>

namespace gss::weighted {

using proof::Json;

namespace {

Json question_to_json(const WeightedCliqueClaim& claim)
{
    return {{"complement", claim.complement}, {"decide", claim.decide ? Json(*claim.decide) : Json()}};
}

Json answer_to_json(const Graph& graph, const WeightedCliqueClaim& claim)
{
    Json json{{"status", name_of(claim.status)}};
    if (claim.status == Status::infeasible)
        return json;
    json["omega"] = claim.clique.size();
    json["weight"] = claim.weight;
    json["clique"] = clique::vertices_to_json(graph, claim.clique);
    if (claim.status == Status::aborted) {
        json["lower_bound"] = claim.weight;
        json["upper_bound"] = claim.upper_bound;
    }
    return json;
}

/// Reads leniently: the caller writes the claim again and compares.
WeightedCliqueClaim from_json(const proof::Manifest& manifest, const Graph& graph, const Weights& weights,
                              const proof::ClaimReading& reading)
{
    WeightedCliqueClaim claim{.complement = manifest.question.at("complement"),
                              .decide = reading.decide(),
                              .status = reading.status(),
                              .clique = clique::clique_in(manifest, graph, reading)};
    if (const std::string fault = clique::fault_in(graph, claim.complement, claim.clique); !fault.empty())
        reading.refuse(fault);
    claim.weight = weights.sum_of(claim.clique);
    if (claim.status == Status::aborted)
        claim.upper_bound = static_cast<Weight>(reading.number("upper_bound"));
    else if (!claim.decide)
        claim.upper_bound = claim.weight;
    else
        claim.upper_bound = claim.status == Status::solved
                                ? weights.most
                                : std::min(weights.most, Incumbent(claim.decide).to_beat());
    return claim;
}

/// Why no proof could make the claim true; empty if one could.
std::string fault_in(const Weights& weights, const WeightedCliqueClaim& claim)
{
    if (claim.status == Status::infeasible && !claim.decide)
        return "it denies a clique, but none was asked for";
    if (claim.weight < 0 || (claim.status == Status::solved &&
                             static_cast<std::uint64_t>(claim.weight) < claim.decide.value_or(0)))
        return "its clique is lighter than the one asked for";
    if (claim.upper_bound < claim.weight || claim.upper_bound > weights.most)
        return "its upper bound is impossible";
    return {};
}

} // namespace

Weights::Weights(const Graph& graph)
{
    of.reserve(graph.vertex_count());
    Weight magnitudes = 0;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        const Weight weight = of.emplace_back(graph.weight(v));
        if (weight < 0 ? __builtin_sub_overflow(magnitudes, weight, &magnitudes)
                       : __builtin_add_overflow(magnitudes, weight, &magnitudes))
            throw InputError(about(graph.source(), "the weights overflow: with that of vertex " +
                                                       io::excerpt(graph.name(v)) +
                                                       ", their magnitudes add up to more than " +
                                                       std::to_string(std::numeric_limits<Weight>::max())));
        most += std::max<Weight>(weight, 0);
    }
}

Weight Weights::sum_of(std::span<const Vertex> vertices) const
{
    Weight sum = 0;
    for (const Vertex v : vertices)
        sum += of[v];
    return sum;
}

clique::Model model_for(const Graph& undirected, const Weights& weights, const WeightedCliqueClaim& claim,
                        bool compact)
{
    std::optional<std::uint64_t> at_least;
    if (claim.decide && claim.status != Status::aborted)
        at_least = std::min(*claim.decide, static_cast<std::uint64_t>(weights.most) + 1);
    return {undirected, claim.complement, at_least, compact, false, weights.of};
}

proof::Conclusion conclusion_for(const Weights& weights, const WeightedCliqueClaim& claim)
{
    using Kind = proof::Conclusion::Kind;
    if (claim.decide && claim.status != Status::aborted)
        return {claim.status == Status::solved ? Kind::satisfiable : Kind::unsatisfiable};
    return {Kind::bounds, static_cast<std::uint64_t>(weights.most - claim.upper_bound),
            static_cast<std::uint64_t>(weights.most - claim.weight)};
}

std::string statement_of(const WeightedCliqueClaim& claim)
{
    const std::string kind = claim.complement ? "independent set" : "clique";
    const std::string weight = std::to_string(claim.weight);
    if (claim.status == Status::aborted)
        return "the heaviest " + kind + " has weight at least " + weight + " and at most " +
               std::to_string(claim.upper_bound);
    if (!claim.decide)
        return "the heaviest " + kind + " has weight " + weight;
    const std::string article = claim.status == Status::infeasible ? "no " : claim.complement ? "an " : "a ";
    return "there is " + article + kind + " of weight at least " + std::to_string(*claim.decide);
}

proof::Manifest manifest_for(const Graph& graph, const WeightedCliqueClaim& claim, const clique::Model& model,
                             run::Watch& watch)
{
    return {problem_name, question_to_json(claim), {proof::describe(graph, watch)},
            model.kind(), clique::Model::version,  answer_to_json(graph, claim)};
}

WeightedCliqueClaim claim_in(const proof::Manifest& manifest, const Graph& graph, const Weights& weights,
                             const std::string& path)
{
    const proof::ClaimReading reading(manifest, path);
    WeightedCliqueClaim claim = reading.read([&] { return from_json(manifest, graph, weights, reading); });
    reading.expect(question_to_json(claim), answer_to_json(graph, claim));
    if (const std::string fault = fault_in(weights, claim); !fault.empty())
        reading.refuse(fault);
    std::ranges::sort(claim.clique);
    return claim;
}

} // namespace gss::weighted
