#include "subgraph/lemmas.hh"

#include <algorithm>
#include <array>

namespace gss::subgraph {

using proof::ConstraintId;
using Kind = Reason::Kind;

std::size_t Lemmas::Hash::operator()(const Reason& reason) const
{
    constexpr std::size_t odd = 0x9e3779b97f4a7c15;
    return ((reason.a * odd + reason.u) * odd + reason.b) * odd + static_cast<std::size_t>(reason.kind);
}

Lemmas::Lemmas(const Problem& problem, const Relations* relations, const Model& model, Citations& cite,
               proof::ProofLog& log, run::Watch& watch)
    : problem_(problem), relations_(relations), model_(model), cite_(cite), log_(log),
      walks_(problem.target, !problem.injective(), watch)
{
}

template <class Derive>
ConstraintId Lemmas::cached(Cache& cache, Reason key, const Derive& derive)
{
    if (const auto known = cache.find(key); known != cache.end())
        return known->second;
    const ConstraintId id = derive();
    kept_.push_back(id);
    terms_ += 20;
    return cache[key] = id;
}

ConstraintId Lemmas::of(Reason reason)
{
    log_.spend(20);
    const auto [kind, a, u, b] = reason;
    switch (kind) {
    case Kind::some_image:
        return cite_(model_.some_image(a));
    case Kind::one_image:
        return cite_(model_.one_image(a));
    case Kind::distinct:
        return cite_(model_.distinct(a, u));
    case Kind::loop:
        return cite_(model_.link(a, u, a));
    case Kind::apart:
        return cite_(model_.apart(a, u, b));
    case Kind::forbidden:
        return cite_(model_.forbidden(a));
    case Kind::less_than:
        return cite_(model_.less_than(b, u));
    case Kind::occurrence:
        return cite_(model_.occurrence(b, a));
    case Kind::link:
        return link(a, u, b);
    default:
        return cached(lemmas_, reason, [&] { return derive(reason); });
    }
}

void Lemmas::add_hints(const Explanation& explanation, std::vector<ConstraintId>& hints)
{
    std::vector<ConstraintId> terms;
    for (const Reason reason : explanation.reasons) {
        if (reason.kind != Kind::sum) {
            hints.push_back(reason.kind == Kind::lesson ? explanation.lessons[reason.b] : of(reason));
            continue;
        }
        terms.clear();
        for (const Reason term : explanation.sums[reason.b])
            terms.push_back(of(term));
        hints.push_back(sums_.emplace_back(add_up(terms)));
    }
}

void Lemmas::release(std::size_t most_terms)
{
    if (terms_ > most_terms) {
        sums_.insert(sums_.end(), kept_.begin(), kept_.end());
        kept_.clear();
        terms_ = 0;
        for (Cache* cache : {&lemmas_, &one_steps_, &two_steps_})
            cache->clear();
    }
    for (const ConstraintId id : sums_)
        log_.retire(id);
    sums_.clear();
}

ConstraintId Lemmas::derive(Reason reason)
{
    const auto [kind, a, u, b] = reason;
    if (kind == Kind::only_link || kind == Kind::only_reach)
        return turned_round({kind == Kind::only_link ? Kind::link : Kind::reach, a, u, b}, b);
    if (kind == Kind::only_greater)
        return turned_round({Kind::less_than, a, u, b},
                            model_.instance().question.pattern_less_than[b].second);
    const Reach reach = relations_->between(a, b).reach;
    return reach == 1 || reach == three_steps ? walk(reason, reach) : paths(reason, reach);
}

/// The model lets b follow a onto a loop. Where images are distinct, the lemma does not.
ConstraintId Lemmas::link(Vertex a, Vertex u, Vertex b)
{
    const ConstraintId stated = cite_(model_.link(a, u, b));
    if (!problem_.injective() || problem_.target.loops[u] == 0)
        return stated;
    const Reason reason{Kind::link, a, u, b};
    return cached(lemmas_, reason, [&] {
        const Arcs arcs = problem_.pattern.between(a, b);
        std::vector<Vertex> values;
        for (const Vertex& v : problem_.target.of(u))
            if (problem_.fits(arcs, problem_.target.arcs_to(v)))
                values.push_back(v);
        return support(reason, values, {stated});
    });
}

/// Since b has one image at most, the values of a support cancel, and leave the negations of all others.
ConstraintId Lemmas::turned_round(Reason support, Vertex b)
{
    terms_ += problem_.target.size();
    return add_up(std::array{of(support), cite_(model_.one_image(b))});
}

/// Through a neighbour c of b, which is one step nearer. No value that c may have is next to one of b's.
ConstraintId Lemmas::walk(Reason reason, Reach reach)
{
    const auto [kind, a, u, b] = reason;
    const bool is_long = reach == three_steps;
    const Vertex c = *std::ranges::find_if(problem_.pattern.of(b), [&](Vertex each) {
        const Relation& relation = relations_->between(reason.a, each);
        return is_long ? relation.reach != no_reach && relation.reach != three_steps : relation.arcs.any();
    });
    const ConstraintId nearer = of({is_long ? Kind::reach : Kind::link, a, u, c});
    std::vector<ConstraintId> hints;
    for (const Vertex w :
         is_long ? walks_.reached(u, relations_->between(a, c).reach) : problem_.target.of(u))
        hints.push_back(link(c, w, b));
    hints.push_back(nearer);
    return support(reason, walks_.reached(u, reach), std::move(hints));
}

/// The shared neighbours of a and b take k neighbours of u, and each of those needs b next to it. So the
/// values of b, each times its number of paths from u, add up to k. Less k - 1 times "b has one image at
/// most", only those with k paths or more still count.
ConstraintId Lemmas::paths(Reason reason, Reach reach)
{
    const auto [kind, a, u, b] = reason;
    std::vector<ConstraintId> terms;
    for (const Vertex c : problem_.pattern.of(b))
        if (terms.size() < reach && relations_->between(a, c).arcs.any())
            terms.push_back(link(a, u, c));
    if (problem_.target.degree(u) > 0)
        terms.push_back(two_steps(b, u));

    proof::Sum sum(line_);
    for (const ConstraintId term : terms)
        sum.add(term);
    sum.finish();
    const ConstraintId total = log_.derive(line_.push(cite_(model_.one_image(b))).multiply(reach - 1).add());
    sums_.push_back(total);
    return support(reason, walks_.reached(u, reach), {total});
}

/// `one_step`, over all neighbours of u.
ConstraintId Lemmas::two_steps(Vertex b, Vertex u)
{
    return cached(two_steps_, {Kind::sum, b, u}, [&] {
        std::vector<ConstraintId> terms;
        for (const Vertex w : problem_.target.of(u)) {
            terms.push_back(one_step(b, w));
            terms_ += problem_.pattern.degree(b) + problem_.target.degree(w);
        }
        return add_up(terms);
    });
}

/// The neighbours of b that go to w are no more than the neighbours of w that b goes to. Each of those d
/// vertices has its link, and at most one of them goes to w: add that d - 1 times, and divide by d.
ConstraintId Lemmas::one_step(Vertex b, Vertex w)
{
    return cached(one_steps_, {Kind::sum, b, w}, [&] {
        const auto neighbours = problem_.pattern.of(b);
        std::vector<ConstraintId> links;
        for (const Vertex c : neighbours)
            links.push_back(link(c, w, b));
        terms_ += neighbours.size() + problem_.target.degree(w);

        line_.push(cite_(model_.distinct(0, w)));
        for (Vertex c = 0; c < problem_.pattern.size(); ++c)
            if (!relations_->between(b, c).arcs.any())
                line_.weaken(Model::variable(c, w));
        line_.multiply(neighbours.size() - 1);
        proof::Sum sum(line_);
        for (const ConstraintId each : links)
            sum.add(each);
        sum.finish();
        return log_.derive(line_.add().divide(neighbours.size()));
    });
}

/// If a goes to u, then b has one of these values, as the hints show once b cannot follow a to u.
ConstraintId Lemmas::support(Reason reason, std::span<const Vertex> values, std::vector<ConstraintId> hints)
{
    std::vector clause{is_false(Model::variable(reason.a, reason.u))};
    for (const Vertex v : values)
        clause.push_back(is_true(Model::variable(reason.b, v)));
    if (problem_.injective())
        hints.insert(hints.begin(), cite_(model_.distinct(0, reason.u)));
    terms_ += clause.size();
    return log_.propagate(clause, hints);
}

ConstraintId Lemmas::add_up(std::span<const ConstraintId> terms)
{
    proof::Sum sum(line_);
    for (const ConstraintId term : terms)
        sum.add(term);
    sum.finish();
    return log_.derive(line_);
}

} // namespace gss::subgraph
