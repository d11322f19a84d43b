#include "pieces/clique_question.hh"

#include "clique/claim.hh"
#include "clique/model_file.hh"
#include "gss/graph/data.hh"
#include "gss/proof/checker.hh"
#include "maximal/claim.hh"
#include "maximal/definition.hh"
#include "maximal/verify.hh"
#include "weighted/claim.hh"

#include <numeric>

namespace gss::pieces {

std::uint64_t Part::need(Score bound) const
{
    return chosen_score > bound
               ? 0
               : static_cast<std::uint64_t>(bound) - static_cast<std::uint64_t>(chosen_score) + 1;
}

CliqueQuestion::CliqueQuestion(const proof::Manifest& manifest, const Graph& input, const std::string& path,
                               run::Watch& watch)
    : graph(undirected(input, watch))
{
    if (manifest.problem == clique::problem_name) {
        const CliqueClaim& claim = shown.clique.emplace(clique::claim_in(manifest, input, path));
        shown.statement = clique::statement_of(claim);
        threshold = threshold_of(claim.decide, input.vertex_count());
        std::tie(status, score, complement) =
            std::tuple{claim.status, std::ssize(claim.clique), claim.complement};
    }
    else if (manifest.problem == weighted::problem_name) {
        const weighted::Weights all(input);
        const WeightedCliqueClaim& claim =
            shown.weighted_clique.emplace(weighted::claim_in(manifest, input, all, path));
        shown.statement = weighted::statement_of(claim);
        threshold = threshold_of(claim.decide, static_cast<std::uint64_t>(all.most));
        std::tie(status, score, complement) = std::tuple{claim.status, claim.weight, claim.complement};
        is_weighted = true;
        weights = all.of;
    }
    else if (manifest.problem == maximal::problem_name) {
        const CliqueCountClaim& claim = shown.clique_count.emplace(maximal::claim_in(manifest, input, path));
        shown.statement = maximal::statement_of(claim);
        graph = maximal::counted_graph(input, claim.complement, watch);
        threshold =
            threshold_of(maximal::model_for(graph, claim, false).at_least.value_or(0), input.vertex_count());
        status = Status::solved;
        counts = claim.sizes;
        is_maximal = claim.kind == CliqueKind::maximal;
    }
    else
        throw CertificateError(path + ": the problem is '" + io::excerpt(manifest.problem) +
                               "', which this gss does not know");
}

void CliqueQuestion::check(const Piece& piece, const proof::Paths& paths, run::Watch& watch) const
{
    const Part part = part_under(piece.cube, watch);
    const clique::Model model = model_of(part, piece.bound, piece.is_compact);
    clique::check_model(model, paths, watch);
    if (!counts)
        return proof::check_proof(paths, {proof::Conclusion::Kind::unsatisfiable}, watch);

    const auto own = piece.counts.begin() + std::min(part.chosen_score, std::ssize(piece.counts));
    if (std::any_of(piece.counts.begin(), own, std::identity{}))
        refuse_cube("it chooses more vertices than a clique that it counts has");
    maximal::check_counting(
        paths, model,
        {.solution_count = std::reduce(own, piece.counts.end()), .sizes = {own, piece.counts.end()}}, watch);
}

Part CliqueQuestion::part_under(const Cube& cube, run::Watch& watch) const
{
    enum class Fate : char { open, chosen, excluded };
    std::vector<Fate> fates(graph.vertex_count());
    std::vector<Vertex> chosen_neighbours(graph.vertex_count());
    Part part{Graph()};
    for (const proof::Literal literal : cube) {
        const auto v = static_cast<std::uint64_t>(literal.variable);
        if (v >= graph.vertex_count() || fates[v] != Fate::open)
            refuse_cube("it names something that is no vertex, or a vertex twice");
        fates[v] = literal.negated ? Fate::excluded : Fate::chosen;
        if (literal.negated)
            continue;
        part.chosen_score += is_weighted ? weights[v] : 1;
        for (const Vertex u : graph.neighbours(part.chosen.emplace_back(v)))
            ++chosen_neighbours[u];
    }
    if (const std::string fault = clique::fault_in(graph, complement, part.chosen); !fault.empty())
        refuse_cube(fault);

    const auto take = [&](Fate fate) {
        for (Vertex v = 0; v < graph.vertex_count(); ++v)
            if (fates[v] == fate && chosen_neighbours[v] == (complement ? 0 : part.chosen.size()))
                part.origin.push_back(v);
    };
    if (is_maximal)
        take(Fate::excluded);
    part.excluded = static_cast<Vertex>(part.origin.size());
    take(Fate::open);
    for (std::size_t i = 0; is_weighted && i < part.origin.size(); ++i)
        part.weights.push_back(weights[part.origin[i]]);
    part.graph = induced_on(graph, part.origin, watch);
    return part;
}

clique::Model CliqueQuestion::model_of(const Part& part, Score bound, bool is_compact) const
{
    std::uint64_t most = is_weighted ? 0 : part.origin.size();
    for (const std::int64_t weight : part.weights)
        most += static_cast<std::uint64_t>(std::max<std::int64_t>(weight, 0));
    std::optional at_least = std::min(part.need(bound), most + 1);
    if (is_maximal && at_least == 0U)
        at_least.reset();
    return {part.graph, complement,   at_least,     is_compact && !complement,
            is_maximal, part.weights, part.excluded};
}

} // namespace gss::pieces
