#include "subgraph/root_proof.hh"

#include <array>

namespace gss::subgraph {

void RootProof::exclude(std::span<const Pair> pairs)
{
    const auto pursue = [&](Pair pair) {
        if (!exclusions_.has(pair))
            goals_.push_back({pair, explain(pair)});
    };
    for (const Pair pair : pairs)
        for (pursue(pair); !goals_.empty();) {
            if (Goal& goal = goals_.back(); goal.done < goal.explanation.exclusions.size())
                pursue(goal.explanation.exclusions[goal.done++]);
            else {
                derive(goal);
                goals_.pop_back();
            }
        }
}

Explanation RootProof::explain(Pair pair)
{
    const Problem& problem = knowledge_.problem;
    const auto [a, u] = pair;
    if (problem.lacks_loop(a, u))
        return {{}, {}, {{Reason::Kind::one_image, a}, {Reason::Kind::loop, a, u}}, {}, {}};

    analysis_.trail().return_to(0);
    analysis_.trail().push({Trail::Step::Kind::decision, pair});
    if (problem.lacks_degree(a, u)) {
        std::vector<Vertex> star;
        for (const Vertex& b : problem.pattern.of(a))
            if (star.size() <= problem.target.degree(u) && problem.is_in_star(problem.pattern.arcs_to(b)))
                star.push_back(b);
        analysis_.overfill({star, problem.target.of(u)}, problem.group_of_star(a));
    }
    else {
        const Domains::Stamp stamp = knowledge_.domains->stamp(pair);
        analysis_.set_horizon(stamp);
        analysis_.overfill(knowledge_.domains->cause(stamp), problem.group_of_star(a));
    }
    return std::move(analysis_.finish(0));
}

void RootProof::derive(const Goal& goal)
{
    exclusions_.cite(goal.explanation.exclusions, hints_);
    lemmas_.add_hints(goal.explanation, hints_);
    exclusions_.add(goal.pair,
                    log_.propagate(std::array{is_false(Model::variable(goal.pair.a, goal.pair.u))}, hints_));
    lemmas_.release(knowledge_.lemma_room);
    log_.sweep();
}

} // namespace gss::subgraph
