#include "clique/claim.hh"

#include "gss/io/text.hh"

#include <algorithm>
#include <iterator>

namespace gss::clique {

using proof::Json;

namespace {

Json question_to_json(const CliqueClaim& claim)
{
    return {{"complement", claim.complement}, {"decide", claim.decide ? Json(*claim.decide) : Json()}};
}

Json answer_to_json(const Graph& graph, const CliqueClaim& claim)
{
    Json json{{"status", name_of(claim.status)}};
    if (claim.status == Status::infeasible)
        return json;
    json["omega"] = claim.clique.size();
    json["clique"] = vertices_to_json(graph, claim.clique);
    if (claim.status == Status::aborted) {
        json["lower_bound"] = claim.clique.size();
        json["upper_bound"] = claim.upper_bound;
    }
    return json;
}

/// Reads leniently: the caller writes the claim again and compares.
CliqueClaim from_json(const proof::Manifest& manifest, const Graph& graph, const proof::ClaimReading& reading)
{
    CliqueClaim claim{.complement = manifest.question.at("complement"),
                      .decide = reading.decide(),
                      .status = reading.status(),
                      .clique = clique_in(manifest, graph, reading)};
    if (claim.status == Status::aborted)
        claim.upper_bound = reading.number("upper_bound");
    else if (!claim.decide)
        claim.upper_bound = claim.clique.size();
    else
        claim.upper_bound = std::min<std::size_t>(
            graph.vertex_count(), claim.status == Status::solved ? Graph::max_vertices : *claim.decide - 1);
    return claim;
}

/// Why no proof could make the claim true; empty if one could.
std::string fault_in(const Graph& graph, const CliqueClaim& claim)
{
    if (claim.status == Status::infeasible && !claim.decide)
        return "it denies a clique, but none was asked for";
    if (claim.status == Status::solved && claim.clique.size() < claim.decide.value_or(0))
        return "its clique is smaller than the one asked for";
    if (std::string fault = clique::fault_in(graph, claim.complement, claim.clique); !fault.empty())
        return fault;
    if (claim.upper_bound < claim.clique.size() || claim.upper_bound > graph.vertex_count())
        return "its upper bound is impossible";
    return {};
}

} // namespace

Model model_for(const Graph& undirected, const CliqueClaim& claim, bool compact)
{
    return {undirected, claim.complement, claim.status == Status::aborted ? std::nullopt : claim.decide,
            compact};
}

proof::Conclusion conclusion_for(const Graph& graph, const CliqueClaim& claim)
{
    using Kind = proof::Conclusion::Kind;
    if (claim.decide && claim.status != Status::aborted)
        return {claim.status == Status::solved ? Kind::satisfiable : Kind::unsatisfiable};
    return {Kind::bounds, graph.vertex_count() - claim.upper_bound,
            graph.vertex_count() - claim.clique.size()};
}

std::string fault_in(const Graph& graph, bool complement, std::span<const Vertex> clique)
{
    std::vector<Vertex> members(clique.begin(), clique.end());
    std::ranges::sort(members);
    if (const auto twice = std::ranges::adjacent_find(members); twice != members.end())
        return "vertex " + io::excerpt(graph.name(*twice)) + " is listed twice";

    const auto pair = [&](Vertex v, Vertex u) {
        return "vertices " + io::excerpt(graph.name(v)) + " and " + io::excerpt(graph.name(u));
    };
    // Either way the work is bounded by the graph's edges, though an independent set has far more pairs.
    for (const Vertex v : members) {
        const auto neighbours = graph.neighbours(v);
        if (complement) {
            for (const Vertex u : neighbours)
                if (u != v && std::ranges::binary_search(members, u))
                    return pair(v, u) + " are adjacent";
            continue;
        }
        std::vector<Vertex> others;
        std::ranges::set_difference(members, neighbours, std::back_inserter(others));
        for (const Vertex u : others)
            if (u != v && !graph.has_edge(u, v))
                return pair(v, u) + " are not adjacent";
    }
    return {};
}

Json vertices_to_json(const Graph& graph, std::span<const Vertex> vertices)
{
    Json list = Json::array();
    for (const Vertex v : vertices)
        list.push_back(proof::vertex_to_json(graph, v));
    return list;
}

std::vector<Vertex> clique_in(const proof::Manifest& manifest, const Graph& graph,
                              const proof::ClaimReading& reading)
{
    std::vector<Vertex> clique;
    const proof::VertexNames names(graph);
    for (const Json& name : manifest.claim.value("clique", Json::array()))
        clique.push_back(reading.vertex(names, name));
    return clique;
}

std::string statement_of(const CliqueClaim& claim)
{
    const std::string kind = claim.complement ? "independent set" : "clique";
    const std::string size = std::to_string(claim.clique.size());
    if (claim.status == Status::aborted)
        return "the largest " + kind + " has size at least " + size + " and at most " +
               std::to_string(claim.upper_bound);
    if (!claim.decide)
        return "the largest " + kind + " has size " + size;
    const std::string article = claim.status == Status::infeasible ? "no " : claim.complement ? "an " : "a ";
    return "there is " + article + kind + " of size at least " + std::to_string(*claim.decide);
}

proof::Manifest manifest_for(const Graph& graph, const CliqueClaim& claim, const Model& model,
                             run::Watch& watch)
{
    return {problem_name, question_to_json(claim), {proof::describe(graph, watch)},
            model.kind(), Model::version,          answer_to_json(graph, claim)};
}

CliqueClaim claim_in(const proof::Manifest& manifest, const Graph& graph, const std::string& path)
{
    const proof::ClaimReading reading(manifest, path);
    CliqueClaim claim = reading.read([&] { return from_json(manifest, graph, reading); });
    reading.expect(question_to_json(claim), answer_to_json(graph, claim));
    if (const std::string fault = fault_in(graph, claim); !fault.empty())
        reading.refuse(fault);
    std::ranges::sort(claim.clique);
    return claim;
}

} // namespace gss::clique
