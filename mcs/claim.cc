#include "mcs/claim.hh"

#include "gss/proof/claim_reading.hh"

#include <algorithm>

namespace gss::mcs {

using proof::Json;

namespace {

bool states_count(const McsClaim& claim)
{
    return claim.count && claim.status != Status::aborted;
}

Json json_of_question(const McsClaim& claim)
{
    return {{"connected", claim.connected},
            {"edges", claim.edges},
            {"decide", claim.decide ? Json(*claim.decide) : Json()},
            {"count", claim.count}};
}

Json json_of_answer(const Instance& instance, const McsClaim& claim)
{
    Json json{{"status", name_of(claim.status)}};
    if (states_count(claim))
        json["solution_count"] = claim.solution_count;
    if (states_count(claim) || claim.status == Status::infeasible)
        return json;
    json["size"] = claim.mapping.size();
    if (claim.edges)
        json["edges"] = claim.common_edges;
    json["mapping"] = proof::pairs_to_json(instance.first, instance.second, claim.mapping);
    if (claim.status == Status::aborted) {
        json["lower_bound"] = lower_bound_of(claim);
        json["upper_bound"] = claim.upper_bound;
    }
    return json;
}

/// Reads leniently: the caller writes the claim again and compares.
McsClaim read_claim(const proof::Manifest& manifest, const Graph& first, const Graph& second,
                    const proof::ClaimReading& reading)
{
    McsClaim claim{.connected = manifest.question.at("connected"),
                   .edges = manifest.question.at("edges"),
                   .decide = reading.decide(),
                   .count = manifest.question.at("count"),
                   .status = reading.status()};
    claim.mapping = reading.pairs(proof::VertexNames(first), proof::VertexNames(second),
                                  manifest.claim.value("mapping", Json::array()));

    const Instance instance{first, second, claim.connected, claim.edges};
    if (const std::string fault = fault_in(instance, claim.mapping); !fault.empty())
        reading.refuse(fault);
    claim.common_edges = claim.edges ? size_of(instance, claim.mapping) : 0;
    claim.solution_count = states_count(claim) ? reading.number("solution_count") : 0;
    if (claim.status == Status::aborted)
        claim.upper_bound = reading.number("upper_bound");
    else if (!claim.decide)
        claim.upper_bound = lower_bound_of(claim);
    else
        claim.upper_bound = claim.status == Status::solved ? most_size(instance)
                                                           : std::min(most_size(instance), *claim.decide - 1);
    return claim;
}

/// Why no proof could make the claim true; empty if one could.
std::string fault_in_claim(const Instance& instance, const McsClaim& claim)
{
    if (!claim.decide && (claim.count || claim.status == Status::infeasible))
        return "it needs a decided size, but none was asked for";
    if (states_count(claim) && (claim.solution_count == 0) != (claim.status == Status::infeasible))
        return "its count contradicts its status";
    if (!claim.count && claim.status == Status::solved && lower_bound_of(claim) < claim.decide.value_or(0))
        return "its common subgraph is smaller than the one asked for";
    if (claim.upper_bound < lower_bound_of(claim) || claim.upper_bound > most_size(instance))
        return "its upper bound is impossible";
    return {};
}

} // namespace

Model::Demand demand_for(const McsClaim& claim)
{
    return {claim.status == Status::aborted ? std::nullopt : claim.decide, states_count(claim)};
}

proof::Conclusion conclusion_for(const Model& model, const McsClaim& claim)
{
    using Kind = proof::Conclusion::Kind;
    if (demand_for(claim).at_least)
        return {claim.status == Status::solved ? Kind::satisfiable : Kind::unsatisfiable};
    const std::size_t rows = model.items().rows.size();
    return {Kind::bounds, rows - claim.upper_bound, rows - lower_bound_of(claim)};
}

std::string statement_of(const McsClaim& claim)
{
    const std::string kind = std::string(claim.connected ? "connected " : "") +
                             (claim.edges ? "common subgraph" : "common induced subgraph");
    const auto sized = [&](std::size_t size) {
        return std::to_string(size) +
               (claim.edges ? (size == 1 ? " edge" : " edges") : (size == 1 ? " vertex" : " vertices"));
    };
    if (claim.status == Status::aborted)
        return "the largest " + kind + " has at least " + std::to_string(lower_bound_of(claim)) +
               " and at most " + sized(claim.upper_bound);
    if (!claim.decide)
        return "the largest " + kind + " has " + sized(lower_bound_of(claim));
    const std::string asked = kind + " with at least " + sized(*claim.decide);
    if (claim.count)
        return "the number of mappings that give a " + asked + " is " + std::to_string(claim.solution_count);
    return (claim.status == Status::infeasible ? "there is no " : "there is a ") + asked;
}

proof::Manifest manifest_for(const Instance& instance, const McsClaim& claim, run::Watch& watch)
{
    return {problem_name,
            json_of_question(claim),
            {proof::describe(instance.first, watch, proof::Labels::matter),
             proof::describe(instance.second, watch, proof::Labels::matter)},
            Model::kind,
            Model::version,
            json_of_answer(instance, claim)};
}

McsClaim claim_in(const proof::Manifest& manifest, const Graph& first, const Graph& second,
                  const std::string& path)
{
    const proof::ClaimReading reading(manifest, path);
    McsClaim claim = reading.read([&] { return read_claim(manifest, first, second, reading); });
    const Instance instance{first, second, claim.connected, claim.edges};
    reading.expect(json_of_question(claim), json_of_answer(instance, claim));
    if (const std::string fault = fault_in_claim(instance, claim); !fault.empty())
        reading.refuse(fault);
    std::ranges::sort(claim.mapping);
    return claim;
}

} // namespace gss::mcs
