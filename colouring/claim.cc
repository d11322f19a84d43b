#include "colouring/claim.hh"

#include "colouring/model.hh"
#include "gss/proof/claim_reading.hh"

#include <algorithm>

namespace gss::colouring {

using proof::Json;

namespace {

Json json_of_question(const ColouringClaim& claim)
{
    return {{"decide", claim.decide ? Json(*claim.decide) : Json()}};
}

Json json_of_answer(const Graph& graph, const ColouringClaim& claim)
{
    Json json{{"status", name_of(claim.status)}};
    if (claim.status != Status::infeasible)
        json["colouring"] = to_json(graph, claim.colouring);
    if (claim.status == Status::solved && !claim.decide)
        json["chromatic_number"] = colours_in(claim.colouring);
    if (claim.status == Status::aborted)
        json.update({{"lower_bound", claim.lower_bound}, {"upper_bound", colours_in(claim.colouring)}});
    return json;
}

/// Reads leniently: the caller writes the claim again and compares.
ColouringClaim read_claim(const proof::Manifest& manifest, const Graph& graph,
                          const proof::ClaimReading& reading)
{
    ColouringClaim claim{.decide = reading.decide(), .status = reading.status()};
    if (claim.status == Status::infeasible && (!claim.decide || *claim.decide >= graph.vertex_count()))
        reading.refuse("it denies a colouring that was not asked for, or that every graph has");
    if (claim.status != Status::infeasible) {
        for (const Json& pair : manifest.claim.at("colouring"))
            claim.colouring.push_back(
                static_cast<Colour>(pair.at(1).get_ref<const Json::number_unsigned_t&>() - 1));
        if (const std::string fault = fault_in(graph, claim.colouring); !fault.empty())
            reading.refuse(fault);
    }
    claim.lower_bound = claim.status == Status::aborted      ? reading.number("lower_bound")
                        : claim.status == Status::infeasible ? *claim.decide + 1
                        : claim.decide                       ? 0
                                                             : colours_in(claim.colouring);
    return claim;
}

} // namespace

std::size_t colours_in(const Colouring& colouring)
{
    return colouring.empty() ? 0 : std::size_t{std::ranges::max(colouring)} + 1;
}

std::string fault_in(const Graph& graph, const Colouring& colouring)
{
    if (colouring.size() != graph.vertex_count() || colours_in(colouring) > graph.vertex_count())
        return "it does not give each vertex one colour, from 1 to the number of vertices";
    for (Vertex u = 0; u < graph.vertex_count(); ++u)
        for (const Vertex v : graph.neighbours(u))
            if (u != v && colouring[u] == colouring[v])
                return "vertices " + io::excerpt(graph.name(u)) + " and " + io::excerpt(graph.name(v)) +
                       " are adjacent, and share a colour";
    return {};
}

bool is_refutation(const ColouringClaim& claim)
{
    return (claim.status != Status::solved || !claim.decide) && claim.lower_bound > 0;
}

std::size_t colours_of_model(const ColouringClaim& claim)
{
    return is_refutation(claim)                             ? claim.lower_bound - 1
           : claim.status == Status::solved && claim.decide ? *claim.decide
                                                            : colours_in(claim.colouring);
}

std::string statement_of(const ColouringClaim& claim)
{
    const std::string colours = std::to_string(colours_in(claim.colouring));
    if (claim.status == Status::aborted)
        return "the chromatic number is at least " + std::to_string(claim.lower_bound) + " and at most " +
               colours;
    if (!claim.decide)
        return "the chromatic number is " + colours;
    return std::string("there is ") + (claim.status == Status::solved ? "a" : "no") +
           " colouring with at most " + std::to_string(*claim.decide) +
           (claim.decide == 1U ? " colour" : " colours");
}

Json to_json(const Graph& graph, const Colouring& colouring)
{
    Json pairs = Json::array();
    for (Vertex v = 0; v < colouring.size(); ++v)
        pairs.push_back(Json::array({proof::vertex_to_json(graph, v), std::uint64_t{colouring[v]} + 1}));
    return pairs;
}

proof::Manifest manifest_for(const Graph& graph, const ColouringClaim& claim, const char* model_kind,
                             run::Watch& watch)
{
    return {problem_name, json_of_question(claim), {proof::describe(graph, watch)},
            model_kind,   Model::version,          json_of_answer(graph, claim)};
}

ColouringClaim claim_in(const proof::Manifest& manifest, const Graph& graph, const std::string& path)
{
    const proof::ClaimReading reading(manifest, path);
    ColouringClaim claim = reading.read([&] { return read_claim(manifest, graph, reading); });
    reading.expect(json_of_question(claim), json_of_answer(graph, claim));
    if (claim.status == Status::solved && claim.decide && colours_in(claim.colouring) > *claim.decide)
        reading.refuse("its colouring has more colours than were asked for");
    if (claim.status == Status::aborted && claim.lower_bound > colours_in(claim.colouring))
        reading.refuse("its lower bound is impossible");
    return claim;
}

} // namespace gss::colouring
