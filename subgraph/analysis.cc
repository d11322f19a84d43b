#include "subgraph/analysis.hh"

#include <algorithm>
#include <numeric>

namespace gss::subgraph {

using Time = Trail::Time;

Analysis::Analysis(const Knowledge& knowledge, const Exclusions& exclusions, run::Watch& watch)
    : knowledge_(knowledge), problem_(knowledge.problem), watch_(watch), trail_(problem_),
      causes_(knowledge, trail_, exclusions), walks_(problem_.target, !problem_.injective(), watch),
      marks_(problem_.target.size())
{
}

Reason Analysis::exhaust(Vertex a, std::span<const Vertex> refuted)
{
    begin();
    keep(refuted);
    return confine(a, trail_.now());
}

void Analysis::overfill(Domains::Shortage shortage, Vertex group)
{
    begin();
    add_hall_sum(shortage, group, trail_.now());
}

void Analysis::misorder(Problem::Occurrence occurrence)
{
    begin();
    explanation_.reasons.push_back({Reason::Kind::occurrence, occurrence.b, 0, occurrence.place});
    fresh_.push_back(trail_.assigned(occurrence.b));
    for (Vertex a = 0; a < occurrence.b; ++a) {
        values_.assign(1, problem_.occurrences[occurrence.place].first);
        causes_.rule_out(a, values_, trail_.now(), explanation_, fresh_);
    }
}

Explanation& Analysis::finish(Time start)
{
    begin();
    for (Time last = Trail::never; !fresh_.empty() || !queue_.empty();) {
        for (; !fresh_.empty(); fresh_.pop_back()) {
            queue_.push_back(fresh_.back());
            std::ranges::push_heap(queue_);
        }
        std::ranges::pop_heap(queue_);
        const Time time = queue_.back();
        queue_.pop_back();
        watch_.spend(20);
        if (std::exchange(last, time) == time)
            continue;

        const Trail::Step& step = trail_[time];
        if (step.kind == Trail::Step::Kind::reservation)
            add_hall_sum({step.vertices, step.values}, 0, time);
        else if (step.kind == Trail::Step::Kind::decision || time < start)
            explanation_.assignments.push_back(time);
        else {
            const std::size_t place = explanation_.reasons.size();
            explanation_.reasons.emplace_back();
            keep({&step.pair.u, 1});
            const Reason support = confine(step.pair.a, time);
            explanation_.reasons[place] = support;
        }
    }
    std::ranges::reverse(explanation_.reasons);
    is_finished_ = true;
    return explanation_;
}

void Analysis::begin()
{
    if (!std::exchange(is_finished_, false))
        return;
    explanation_.assignments.clear();
    explanation_.exclusions.clear();
    explanation_.reasons.clear();
    explanation_.sums.clear();
    explanation_.lessons.clear();
}

/// Returns a constraint that b has one of some values, and rules out all of those that are not kept.
Reason Analysis::confine(Vertex b, Time time)
{
    const Reason support = find_support(b, time);
    watch_.spend(static_cast<run::Work>(20 * values_.size() + time));
    std::erase_if(values_, [&](Vertex w) { return marks_[w] == mark_; });
    causes_.rule_out(b, values_, time, explanation_, fresh_);
    return support;
}

/// Sets `values_` to those of the shortest link to b, or else of a reach, or else to all.
Reason Analysis::find_support(Vertex b, Time time)
{
    const auto degree_at = [&](Time step) { return problem_.target.degree(trail_[step].pair.u); };
    Time best = Trail::never;
    for (const Vertex c : problem_.pattern.of(b))
        if (const Time step = trail_.assigned(c);
            step < time && (best == Trail::never || degree_at(step) < degree_at(best)))
            best = step;
    values_.clear();
    if (best != Trail::never) {
        const auto [a, u] = trail_[best].pair;
        const Arcs arcs = problem_.pattern.between(a, b);
        for (const Vertex& w : problem_.target.of(u))
            if (problem_.fits(arcs, problem_.target.arcs_to(w)))
                values_.push_back(w);
        fresh_.push_back(best);
        return {Reason::Kind::link, a, u, b};
    }

    for (Time step = 0; step < time && knowledge_.rows != nullptr; ++step) {
        const auto [a, u] = trail_[step].pair;
        const Reach reach = knowledge_.rows->relations().between(a, b).reach;
        if (trail_[step].kind == Trail::Step::Kind::reservation || reach == no_reach)
            continue;
        const auto reached = walks_.reached(u, reach);
        values_.assign(reached.begin(), reached.end());
        fresh_.push_back(step);
        return {Reason::Kind::reach, a, u, b};
    }

    values_.resize(problem_.target.size());
    std::iota(values_.begin(), values_.end(), 0);
    return {Reason::Kind::some_image, b};
}

/// Each vertex takes one of the values, and each value one vertex at most.
void Analysis::add_hall_sum(Domains::Shortage set, Vertex group, Time time)
{
    const std::size_t place = explanation_.reasons.size();
    explanation_.reasons.push_back({Reason::Kind::sum, 0, 0, static_cast<Vertex>(explanation_.sums.size())});
    keep(set.values);
    std::vector<Reason> terms;
    terms.reserve(set.vertices.size() + set.values.size());
    for (const Vertex b : set.vertices)
        terms.push_back(confine(b, time));
    for (const Vertex w : set.values)
        terms.push_back({Reason::Kind::distinct, group, w});
    if (terms.size() == 1)
        explanation_.reasons[place] = terms[0];
    else
        explanation_.sums.push_back(std::move(terms));
}

void Analysis::keep(std::span<const Vertex> values)
{
    ++mark_;
    for (const Vertex w : values)
        marks_[w] = mark_;
}

} // namespace gss::subgraph
