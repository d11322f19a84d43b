#include "clique/path_proof.hh"

#include <algorithm>

namespace gss::clique {

using proof::ConstraintId;

namespace {

void keep_distinct(std::vector<ConstraintId>& ids)
{
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

} // namespace

PathProof::PathProof(const Model& model, const Premises& premises, proof::ProofLog& log)
    : model_(model), premises_(premises), log_(log), units_(model.graph.vertex_count())
{
}

void PathProof::branch(Vertex v)
{
    refuted_.push_back(clique_.empty() ? refuted_neighbours(v) : ConstraintId::none);
    clique_.push_back(v);
    nogood_.push_back(is_false(variable_of(v)));
}

ConstraintId PathProof::refute(std::span<const ConstraintId> reasons, std::size_t spared)
{
    hints_ = clique_.empty() ? units_ : refuted_;
    if (clique_.empty())
        keep_distinct(hints_);
    for (const Vertex v : clique().subspan(spared))
        hints_.push_back(premises_.exclusion(v));
    std::erase(hints_, ConstraintId::none);
    hints_.insert(hints_.end(), reasons.begin(), reasons.end());
    return log_.propagate(nogood_, hints_);
}

void PathProof::backtrack(ConstraintId nogood)
{
    const Vertex v = clique_.back();
    if (refuted_.back() != ConstraintId::none)
        log_.retire(refuted_.back());
    premises_.release(v);
    refuted_.pop_back();
    clique_.pop_back();
    nogood_.pop_back();
    if (clique_.empty()) {
        units_[v] = nogood;
        return;
    }
    line_.push(nogood);
    if (refuted_.back() != ConstraintId::none) {
        line_.add(refuted_.back());
        log_.retire(refuted_.back());
    }
    refuted_.back() = log_.derive(line_);
}

/// The sum of their units, if there are any.
ConstraintId PathProof::refuted_neighbours(Vertex v)
{
    hints_.clear();
    const auto add = [&](Vertex u) {
        if (units_[u] != ConstraintId::none && !premises_.contains(u, v))
            hints_.push_back(units_[u]);
    };
    if (model_.complement)
        for (Vertex u = 0; u < units_.size(); ++u)
            add(u);
    else
        std::ranges::for_each(model_.graph.neighbours(v), add);
    keep_distinct(hints_);
    proof::Sum sum(line_);
    for (const ConstraintId unit : hints_)
        sum.add(unit);
    return sum.finish() ? log_.derive(line_) : ConstraintId::none;
}

} // namespace gss::clique
