#include "subgraph/causes.hh"

#include <algorithm>
#include <stdexcept>

namespace gss::subgraph {

using Time = Trail::Time;

/// Causes that are cheap to cite, and that rest on early steps, come first.
void Causes::rule_out(Vertex b, std::vector<Vertex>& values, Time time, Explanation& explanation,
                      std::vector<Time>& needed)
{
    b_ = b;
    time_ = time;
    values_ = &values;
    explanation_ = &explanation;
    needed_ = &needed;
    if (const Time own = trail_.assigned(b); own < time) {
        remove([&](Vertex w) { return w != trail_[own].pair.u; });
        blame(own, {Reason::Kind::one_image, b});
        by_lessons();
    }

    by_known_exclusions();
    by_links();
    by_distinctness();
    by_new_exclusions();
    by_orders();
    for (const auto by_step : {&Causes::by_assignment, &Causes::by_reach, &Causes::by_reservation})
        for (Time step = 0; step < time && !values.empty(); ++step)
            if ((trail_[step].kind == Trail::Step::Kind::reservation) == (by_step == &Causes::by_reservation))
                (this->*by_step)(step);
    by_lessons();
    if (!values.empty())
        throw std::logic_error("a fault in gss: the search removed a value without cause");
}

template <class Clashes>
bool Causes::remove(const Clashes& clashes)
{
    removed_.clear();
    std::erase_if(*values_, [&](Vertex w) {
        const bool goes = clashes(w);
        if (goes)
            removed_.push_back(w);
        return goes;
    });
    return !removed_.empty();
}

void Causes::blame(Time time, Reason reason)
{
    needed_->push_back(time);
    explanation_->reasons.push_back(reason);
}

void Causes::blame_root()
{
    for (const Vertex w : removed_)
        explanation_->exclusions.push_back({b_, w});
}

void Causes::by_known_exclusions()
{
    if (remove([&](Vertex w) { return problem_.forbids(b_, w); }))
        explanation_->reasons.push_back({Reason::Kind::forbidden, b_});
    remove([&](Vertex w) { return exclusions_.has({b_, w}); });
    blame_root();
}

void Causes::by_links()
{
    // A value's own link is short, but needs the row of the other vertex, which the checker reads in full.
    constexpr std::size_t terms_per_link = 16;
    times_.clear();
    for (const Vertex c : problem_.pattern.of(b_))
        if (trail_.assigned(c) < time_)
            times_.push_back(trail_.assigned(c));
    std::ranges::sort(times_);
    for (const Time time : times_) {
        const Pair pair = trail_[time].pair;
        const Arcs arcs = problem_.pattern.between(pair.a, b_);
        if (!remove([&](Vertex w) { return !problem_.fits(arcs, problem_.target.between(pair.u, w)); }))
            continue;
        if (knowledge_.prefers_lemmas || removed_.size() * terms_per_link > problem_.target.size() + 1000) {
            blame(time, {Reason::Kind::only_link, pair.a, pair.u, b_});
            continue;
        }
        for (const Vertex w : removed_)
            explanation_->reasons.push_back({Reason::Kind::link, b_, w, pair.a});
        blame(time, {Reason::Kind::one_image, pair.a});
    }
}

void Causes::by_distinctness()
{
    remove([&](Vertex w) { return problem_.injective() && trail_.taken(w) < time_; });
    for (const Vertex w : removed_)
        blame(trail_.taken(w), {Reason::Kind::distinct, 0, w});
}

void Causes::by_new_exclusions()
{
    remove([&](Vertex w) {
        const Domains::Stamp stamp = knowledge_.domains != nullptr ? knowledge_.domains->stamp({b_, w}) : 0;
        return !problem_.admits(b_, w) || (stamp != 0 && stamp < horizon_);
    });
    blame_root();
}

void Causes::by_orders()
{
    for (const Problem::Order& order : problem_.orders[b_]) {
        const Time time = trail_.assigned(order.other);
        if (time >= time_ || !remove([&](Vertex w) { return !order.allows(w, trail_[time].pair.u); }))
            continue;
        if (!order.is_less) {
            blame(time, {Reason::Kind::only_greater, order.other, trail_[time].pair.u, order.place});
            continue;
        }
        for (const Vertex w : removed_)
            explanation_->reasons.push_back({Reason::Kind::less_than, b_, w, order.place});
        blame(time, {Reason::Kind::one_image, order.other});
    }
}

void Causes::by_assignment(Time time)
{
    const Pair pair = trail_[time].pair;
    if (problem_.injectivity == Injectivity::local)
        if (const auto group = problem_.group_of(pair.a, b_);
            group && remove([&](Vertex w) { return w == pair.u; }))
            blame(time, {Reason::Kind::distinct, *group, pair.u});
    if (problem_.induced && !problem_.pattern.between(pair.a, b_).any() &&
        remove([&](Vertex w) { return problem_.target.between(pair.u, w).any(); }))
        blame(time, {Reason::Kind::apart, pair.a, pair.u, b_});
}

/// A row holds all that the relation asks, and of that only the reach is left.
void Causes::by_reach(Time time)
{
    const Pair pair = trail_[time].pair;
    Rows* const rows = knowledge_.rows;
    if (rows == nullptr || rows->relations().between(pair.a, b_).reach == no_reach)
        return;
    const Word* const row = rows->of(pair.u) + rows->relations().from(pair.a)[b_] * rows->width();
    if (remove([&](Vertex w) { return !contains(row, w); }))
        blame(time, {Reason::Kind::only_reach, pair.a, pair.u, b_});
}

void Causes::by_reservation(Time time)
{
    const Trail::Step& step = trail_[time];
    if (std::ranges::find(step.vertices, b_) == step.vertices.end() &&
        remove([&](Vertex w) { return std::ranges::binary_search(step.values, w); }))
        needed_->push_back(time);
}

void Causes::by_lessons()
{
    remove([&](Vertex w) {
        const Lessons::Lesson* const lesson = knowledge_.lessons.against({b_, w}, trail_, time_);
        if (lesson == nullptr)
            return false;
        auto& cited = explanation_->lessons;
        if (cited.empty() || cited.back() != lesson->id) {
            explanation_->reasons.push_back({Reason::Kind::lesson, 0, 0, static_cast<Vertex>(cited.size())});
            cited.push_back(lesson->id);
        }
        for (const Pair choice : lesson->choices)
            needed_->push_back(trail_.assigned(choice.a));
        return true;
    });
}

} // namespace gss::subgraph
