#include "clique/refutation.hh"

#include <algorithm>
#include <array>

namespace gss::clique {

using proof::ConstraintId;
using proof::Derivation;
using proof::Sum;

Refutation::Refutation(const NonEdges& non_edges, proof::ProofLog& log, ConstraintId demand, int to_beat,
                       std::span<const proof::Literal> unless)
    : non_edges_(non_edges), log_(log), at_most_one_(non_edges, log), cover_proof_(non_edges, at_most_one_),
      to_beat_(to_beat), frames_(1), exclusions_(non_edges.vertex_count())
{
    restart(demand, unless);
}

void Refutation::restart(ConstraintId demand, std::span<const proof::Literal> unless)
{
    first_demand_ = demand;
    nogood_.assign(unless.begin(), unless.end());
    frame() = {.demand = demand};
}

void Refutation::branch(Vertex v, std::span<const Vertex> excluded)
{
    clique_.push_back(v);
    frames_.resize(std::max(frames_.size(), clique_.size() + 1));
    nogood_.push_back(is_false(non_edges_.variable(v)));
    excluded_.assign(excluded.begin(), excluded.end());
    frame().demand = frame().supply = ConstraintId::none;
    frame().lacks_vertex = excluded.empty();
    frame().closed = false;
}

void Refutation::bound_all(const Cover& cover)
{
    explain("the candidates are too few");
    const bool has_supply = note_cover(cover, supply_);
    if (!clique_.empty() && should_propagate())
        return close_by_propagation(has_supply);
    push_demand(frame().lone);
    if (has_supply)
        line_.add(supply_);
    close_by_addition();
}

void Refutation::bound_part(const Cover& cover)
{
    explain("bound some of the candidates, and branch on the rest");
    if (note_cover(cover, supply_))
        frame().supply = log_.derive(supply_);
    if (frame().demand == ConstraintId::none) {
        push_demand({});
        frame().demand = log_.derive(line_);
    }
}

void Refutation::backtrack()
{
    finish();
    clique_.pop_back();
    nogood_.pop_back();
    log_.sweep();
}

ConstraintId Refutation::finish()
{
    if (Frame& node = frame(); !node.closed) {
        explain("every branch has failed");
        push_demand(node.lone);
        if (node.supply != ConstraintId::none) {
            line_.add(node.supply);
            log_.retire(node.supply);
        }
        close_by_addition();
        if (!clique_.empty())
            log_.retire(node.demand);
    }
    return contradiction_;
}

/// Derives the cover's bound into `supply`. False if all its classes are lone vertices.
bool Refutation::note_cover(const Cover& cover, Derivation& supply)
{
    const auto conflicts = std::ranges::count(cover.steps(), Step::Kind::assumed, &Step::kind);
    frame().has_slack =
        static_cast<std::ptrdiff_t>(clique_.size() + cover.class_count() / cover.folds()) - conflicts <
        to_beat_;
    supply.clear();
    return cover_proof_.push(supply, cover, frame().lone);
}

/// The node's demand, without the `weakened` candidates.
void Refutation::push_demand(std::span<const Vertex> weakened)
{
    if (frame().demand != ConstraintId::none)
        return push_weakened(frame().demand, weakened);

    const Vertex v = clique_.back();
    push_weakened(parent().demand, weakened);
    line_.weaken(non_edges_.variable(v));
    Sum non_edges(line_);
    for (const Vertex u : excluded_)
        non_edges.add(non_edges_.id(u, v));
    if (non_edges.finish())
        line_.add();
}

void Refutation::push_weakened(ConstraintId demand, std::span<const Vertex> weakened)
{
    line_.push(demand);
    for (const Vertex v : weakened)
        line_.weaken(non_edges_.variable(v));
}

/// The line holds demand plus supply, in which all candidates have cancelled.
void Refutation::close_by_addition()
{
    frame().closed = true;
    if (clique_.empty()) {
        contradiction_ = log_.derive(line_);
        return;
    }
    if (frame().lacks_vertex)
        line_.add(nogood_.back());
    line_.saturate();
    if (frame().has_slack)
        line_.divide(to_beat_ + 1);
    line_.add(parent().demand);
    replace_parent_demand();
}

/// Leaves the excluded candidates in the sum, for one lemma to falsify together.
void Refutation::close_by_propagation(bool has_supply)
{
    frame().closed = true;
    const ConstraintId exclusion = exclusion_lemma(clique_.back());
    push_weakened(parent().demand, frame().lone);
    if (has_supply)
        line_.add(supply_);
    const ConstraintId shortfall = log_.derive(line_);
    const ConstraintId nogood = log_.propagate(nogood_, std::array{exclusion, shortfall});
    log_.retire(shortfall);
    log_.retire(nogood);
    line_.push(parent().demand).add(nogood);
    replace_parent_demand();
}

void Refutation::replace_parent_demand()
{
    if (parent().demand != first_demand_)
        log_.retire(parent().demand);
    parent().demand = log_.derive(line_);
}

/// Whether a leaf is cheaper to close by propagation. The lemma that this needs is bought once going without
/// it has cost as much.
bool Refutation::should_propagate()
{
    // The checker's costs, counted in additions of a non-edge: two more lines, the clause, and a pass over
    // the lemma.
    constexpr std::size_t line_cost = 4;
    constexpr std::size_t literals_per_addition = 50;
    const Vertex v = clique_.back();
    const std::size_t cost = 2 * line_cost + clique_.size() + non_edges_.degree(v) / literals_per_addition;
    if (excluded_.size() <= cost)
        return false;
    exclusions_[v].forgone += excluded_.size() - cost;
    return exclusions_[v].forgone > non_edges_.degree(v);
}

/// If `v` is chosen, then none of its non-neighbours is.
ConstraintId Refutation::exclusion_lemma(Vertex v)
{
    ConstraintId& lemma = exclusions_[v].lemma;
    if (lemma == ConstraintId::none) {
        push_exclusion(non_edges_, v, line_);
        lemma = log_.derive(line_);
    }
    return lemma;
}

} // namespace gss::clique
