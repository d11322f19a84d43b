#include "clique/cover_proof.hh"

#include <algorithm>
#include <utility>

namespace gss::clique {

using proof::Derivation;
using proof::Sum;

namespace {

bool chooses_vertex(Step step)
{
    return step.kind == Step::Kind::assumed || step.kind == Step::Kind::forced;
}

} // namespace

bool CoverProof::push(Derivation& derivation, const Cover& cover, std::vector<Vertex>& lone)
{
    cover_ = &cover;
    classes_.assign(cover.class_count(), {});
    group_count_ = 0;
    for (auto steps = cover.steps(); !steps.empty();) {
        const auto length = static_cast<std::size_t>(
                                std::ranges::find(steps, Step::Kind::assumed, &Step::kind) - steps.begin()) +
                            1;
        prove_conflict(steps.first(length));
        steps = steps.subspan(length);
    }

    Sum sum(derivation);
    lone.clear();
    for (std::size_t c = 0; c < classes_.size(); ++c) {
        if (classes_[c].group != no_group)
            continue;
        if (const auto members = cover.members(c); members.size() == 1 && cover.folds() == 1)
            lone.push_back(members[0]);
        else {
            at_most_one_.push(derivation, members);
            sum.add_top();
        }
    }
    for (const Group& group : std::span(groups_).first(group_count_))
        if (!group.absorbed)
            sum.add(group.bound);
    if (!sum.finish())
        return false;
    derivation.divide(cover.folds());
    return true;
}

/// Adds up the steps, each as often as later ones lean on it. That counts the classes unevenly, so all are
/// topped up to the same level, and one division leaves each counted once.
void CoverProof::prove_conflict(std::span<const Step> steps)
{
    const std::size_t number = group_count_++;
    groups_.resize(std::max(groups_.size(), group_count_));
    Group& group = groups_[number];
    group.bound.clear();
    group.classes.clear();
    group.absorbed = false;
    group.uses = 0;

    Sum sum(group.bound);
    Multiplier level = 1;
    classes_[steps[0].colour_class].uses = 1;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        Class& involved = classes_[steps[i].colour_class];
        if (involved.group != no_group) {
            Multiplier& group_uses = groups_[involved.group].uses;
            if (steps[i].kind == Step::Kind::spent)
                involved.uses = group_uses;
            group_uses = std::max(group_uses, involved.uses);
        }
        level = std::max(level, involved.uses);
        push_step(group.bound, sum, steps.subspan(i));
    }

    for (const Step step : steps) {
        const std::size_t earlier = classes_[step.colour_class].group;
        if (earlier == no_group) {
            top_up(group.bound, sum, step.colour_class, level);
            group.classes.push_back(step.colour_class);
        }
        else if (Group& part = groups_[earlier]; !std::exchange(part.absorbed, true)) {
            for (const std::size_t c : part.classes)
                top_up(group.bound, sum, c, part.uses);
            if (level > part.uses) {
                group.bound.push(part.bound).multiply(Multiplier(level - part.uses));
                sum.add_top();
            }
            group.classes.insert(group.classes.end(), part.classes.begin(), part.classes.end());
        }
    }
    sum.finish();
    group.bound.divide(level);
    for (const std::size_t c : group.classes)
        classes_[c] = {.group = number, .uses = 0};
}

/// Adds the first of `steps`: the vertices chosen before it leave its class nothing, or only the forced
/// vertex.
void CoverProof::push_step(Derivation& derivation, Sum& sum, std::span<const Step> steps)
{
    const Step step = steps[0];
    const Multiplier& uses = classes_[step.colour_class].uses;
    const auto members = cover_->members(step.colour_class);
    unexplained_.assign(members.begin(), members.end());
    if (chooses_vertex(step))
        unexplained_.erase(unexplained_.begin() + step.member);

    Sum scaled(derivation);
    Sum& reasons = uses == 1 ? sum : scaled;
    // Each vertex is blamed on the earliest choice that excludes it, as it was in the search.
    for (std::size_t i = steps.size(); i-- > 1 && !unexplained_.empty();) {
        if (!chooses_vertex(steps[i]))
            continue;
        const Vertex chosen = vertex_of(steps[i]);
        victims_.clear();
        std::erase_if(unexplained_, [&](Vertex v) {
            const bool excluded = non_edges_.contains(chosen, v);
            if (excluded)
                victims_.push_back(v);
            return excluded;
        });
        if (victims_.empty())
            continue;
        Multiplier& blame = classes_[steps[i].colour_class].uses;
        victims_.push_back(chosen);
        if (at_most_one_.is_lemma(victims_)) {
            at_most_one_.push(derivation, victims_);
            reasons.add_top();
            blame += uses;
            continue;
        }
        victims_.pop_back();
        for (const Vertex v : victims_) {
            reasons.add(non_edges_.id(chosen, v));
            blame += uses;
        }
    }
    if (scaled.finish()) {
        derivation.multiply(uses);
        sum.add_top();
    }
}

void CoverProof::top_up(Derivation& derivation, Sum& sum, std::size_t colour_class, const Multiplier& level)
{
    const Multiplier& uses = classes_[colour_class].uses;
    const auto members = cover_->members(colour_class);
    // The division rounds a single vertex up by itself, once it occurs at all.
    if (uses == level || (members.size() == 1 && uses > 0))
        return;
    at_most_one_.push(derivation, members);
    if (members.size() > 1)
        derivation.multiply(Multiplier(level - uses));
    sum.add_top();
}

} // namespace gss::clique
