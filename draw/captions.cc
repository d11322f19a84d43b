#include "draw/captions.hh"

#include "colouring/claim.hh"

namespace gss::draw {

namespace {

std::string counted(std::size_t count, bool edges = false)
{
    return std::to_string(count) +
           (edges ? (count == 1 ? " edge" : " edges") : (count == 1 ? " vertex" : " vertices"));
}

/// `best` is the word for an optimum.
std::string caption(Status status, bool is_decision, const std::string& best, const std::string& kind,
                    const std::string& measure)
{
    if (status == Status::infeasible)
        return "There is no such " + kind;
    if (status == Status::aborted)
        return best + " " + kind + " found before the run was stopped: " + measure;
    return (is_decision ? "The " + kind + " found" : best + " " + kind) + ": " + measure;
}

} // namespace

std::string caption_of(const CliqueClaim& answer)
{
    return caption(answer.status, answer.decide.has_value(), "Largest",
                   answer.complement ? "independent set" : "clique", counted(answer.clique.size()));
}

std::string caption_of(const WeightedCliqueClaim& answer)
{
    return caption(answer.status, answer.decide.has_value(), "Heaviest",
                   answer.complement ? "independent set" : "clique",
                   counted(answer.clique.size()) + " of weight " + std::to_string(answer.weight));
}

std::string caption_of(const ColouringClaim& answer)
{
    const std::size_t colours = colouring::colours_in(answer.colouring);
    return caption(answer.status, answer.decide.has_value(), "Best", "colouring",
                   std::to_string(colours) + (colours == 1 ? " colour" : " colours"));
}

std::string caption_of(const McsClaim& answer)
{
    return caption(answer.status, answer.decide.has_value(), "Largest",
                   answer.connected ? "connected common subgraph" : "common subgraph",
                   counted(answer.edges ? answer.common_edges : answer.mapping.size(), answer.edges));
}

std::string caption_of(const SubgraphClaim& answer)
{
    return answer.status == Status::infeasible ? "The pattern is not in the target"
           : answer.status == Status::aborted && answer.mapping.empty()
               ? "The run was stopped before it found the pattern"
               : "The pattern in the target";
}

} // namespace gss::draw
