#include "subgraph/claim.hh"

#include "gss/proof/claim_reading.hh"
#include "subgraph/model.hh"

namespace gss::subgraph {

using proof::Json;

namespace {

const char* name_of(Injectivity injectivity)
{
    return injectivity == Injectivity::injective ? "injective"
           : injectivity == Injectivity::local   ? "local"
                                                 : "none";
}

bool states_mapping(const SubgraphClaim& claim)
{
    return !states_count(claim) && claim.status != Status::infeasible;
}

Json json_of_question(const Instance& instance)
{
    const SubgraphQuestion& question = instance.question;
    return {{"induced", question.induced},
            {"injectivity", name_of(question.injectivity)},
            {"pins", proof::pairs_to_json(instance.pattern, instance.target, question.pins)},
            {"pattern_less_than",
             proof::pairs_to_json(instance.pattern, instance.pattern, question.pattern_less_than)},
            {"target_occurs_less_than",
             proof::pairs_to_json(instance.target, instance.target, question.target_occurs_less_than)},
            {"count", question.count}};
}

Json json_of_answer(const Instance& instance, const SubgraphClaim& claim)
{
    Json json{{"status", gss::name_of(claim.status)}};
    if (states_count(claim))
        json["solution_count"] = claim.solution_count;
    if (states_mapping(claim))
        json["mapping"] = proof::pairs_to_json(instance.pattern, instance.target, claim.mapping);
    return json;
}

/// Reads leniently: the caller writes the claim again and compares.
SubgraphClaim read_claim(const proof::Manifest& manifest, const Graph& pattern, const Graph& target,
                         const proof::ClaimReading& reading)
{
    const proof::VertexNames patterns(pattern);
    const proof::VertexNames targets(target);
    const Json& asked = manifest.question;
    SubgraphClaim claim{
        .question = {.induced = asked.at("induced"),
                     .pins = reading.pairs(patterns, targets, asked.at("pins")),
                     .pattern_less_than = reading.pairs(patterns, patterns, asked.at("pattern_less_than")),
                     .target_occurs_less_than =
                         reading.pairs(targets, targets, asked.at("target_occurs_less_than")),
                     .count = asked.at("count")},
        .status = reading.status()};
    for (const Injectivity known : {Injectivity::local, Injectivity::none})
        if (asked.at("injectivity") == name_of(known))
            claim.question.injectivity = known;
    if (states_count(claim))
        claim.solution_count = reading.number("solution_count");
    if (states_mapping(claim))
        claim.mapping = reading.pairs(patterns, targets, manifest.claim.at("mapping"));
    return claim;
}

/// Why no proof could make the claim true; empty if one could.
std::string fault_in_claim(const Instance& instance, const SubgraphClaim& claim)
{
    if (states_count(claim) && (claim.solution_count == 0) != (claim.status == Status::infeasible))
        return "its count contradicts its status";
    if (!states_mapping(claim))
        return {};
    std::vector<Vertex> images;
    for (const auto& [a, u] : claim.mapping)
        images.push_back(a == images.size() ? u : no_vertex);
    return fault_in(instance, images);
}

} // namespace

bool states_count(const SubgraphClaim& claim)
{
    return claim.question.count && claim.status != Status::aborted;
}

proof::Conclusion conclusion_for(const SubgraphClaim& claim)
{
    using Kind = proof::Conclusion::Kind;
    return {claim.status == Status::infeasible ? Kind::unsatisfiable : Kind::satisfiable};
}

std::string statement_of(const SubgraphClaim& claim)
{
    const SubgraphQuestion& question = claim.question;
    std::string kind = question.induced ? "induced " : "";
    kind += question.injectivity == Injectivity::injective ? "embedding"
            : question.injectivity == Injectivity::local   ? "locally injective homomorphism"
                                                           : "homomorphism";
    const bool has_pins = !question.pins.empty();
    const bool has_orders = !question.pattern_less_than.empty() || !question.target_occurs_less_than.empty();
    std::string rest = " of the pattern in the target";
    if (has_pins || has_orders)
        rest += std::string(" under the given ") + (!has_orders ? "pins"
                                                    : has_pins  ? "pins and orders"
                                                                : "orders");
    if (states_count(claim))
        return "the number of " + kind + "s" + rest + " is " + std::to_string(claim.solution_count);
    if (claim.status == Status::infeasible)
        return "there is no " + kind + rest;
    return (kind[0] == 'i' || kind[0] == 'e' ? "there is an " : "there is a ") + kind + rest;
}

proof::Manifest manifest_for(const Instance& instance, const SubgraphClaim& claim, const char* model_kind,
                             run::Watch& watch)
{
    return {problem_name,
            json_of_question(instance),
            {proof::describe(instance.pattern, watch, proof::Labels::matter),
             proof::describe(instance.target, watch, proof::Labels::matter)},
            model_kind,
            Model::version,
            json_of_answer(instance, claim)};
}

SubgraphClaim claim_in(const proof::Manifest& manifest, const Graph& pattern, const Graph& target,
                       const std::string& path)
{
    const proof::ClaimReading reading(manifest, path);
    SubgraphClaim claim = reading.read([&] { return read_claim(manifest, pattern, target, reading); });
    try {
        const Instance instance(pattern, target, claim.question);
        reading.expect(json_of_question(instance), json_of_answer(instance, claim));
        if (const std::string fault = fault_in_claim(instance, claim); !fault.empty())
            reading.refuse(fault);
    }
    catch (const InputError& error) {
        reading.refuse(error.what());
    }
    return claim;
}

} // namespace gss::subgraph
