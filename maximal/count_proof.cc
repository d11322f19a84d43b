#include "maximal/count_proof.hh"

#include <array>

namespace gss::maximal {

using clique::Model;
using proof::ConstraintId;

CountProof::CountProof(const Model& model, proof::ProofLog& log, run::Watch& watch)
    : model_(model), log_(log), premises_(model, log, watch), path_(model, premises_, log)
{
    for (Vertex v = 0; v < model.excluded; ++v)
        path_.replace_unit(v, model.exclusion_constraint());
    if (model.compact && model.at_least)
        least_size_ =
            log.derive(line_.push(ConstraintId{model.constraint_count()}).add(Model::size_constraint));
}

void CountProof::branch(Vertex v)
{
    path_.branch(v);
    nodes_.push_back({in_core_.size()});
}

/// The checker tests each solution against every live constraint, so the clauses that exclude earlier ones
/// must go. They stand in the core, and can go only if a nogood takes their place there.
void CountProof::backtrack()
{
    // Fewer make each solution cheaper, and leave more nogoods whose deletion must be checked too.
    constexpr std::size_t most_in_core = 8;
    const ConstraintId nogood = refute();
    const std::size_t first = nodes_.back().first_in_core;
    const Vertex v = path_.clique().back();
    nodes_.pop_back();
    path_.backtrack(nogood);

    const bool is_unit = path_.clique().empty();
    if (is_unit || in_core_.size() - first >= most_in_core) {
        log_.move_to_core(nogood);
        for (; in_core_.size() > first; in_core_.pop_back())
            log_.delete_from_core(in_core_.back(), nogood);
        if (is_unit)
            shrink_model(v, nogood);
        else
            in_core_.push_back(nogood);
    }
    else
        log_.retire(nogood);
    log_.sweep();
}

/// For the same reason, a vertex that the root has refuted loses its constraint, and its unit is merged with
/// others.
void CountProof::shrink_model(Vertex v, ConstraintId unit)
{
    constexpr std::size_t units_to_merge = 64;
    if (!model_.compact || !model_.maximal)
        return;
    log_.delete_from_core(Model::neighbours_constraint(v), unit);
    units_.emplace_back(v, unit);
    if (units_.size() < units_to_merge)
        return;
    proof::Sum sum(line_);
    for (const auto& [u, id] : units_)
        sum.add(id);
    sum.finish();
    const ConstraintId merged = log_.derive(line_);
    log_.move_to_core(merged);
    for (const auto& [u, id] : units_) {
        log_.delete_from_core(id, merged);
        path_.replace_unit(u, merged);
    }
    units_.clear();
}

void CountProof::solution()
{
    nodes_.back().is_solution = true;
    log_.sweep_now();
    in_core_.push_back(log_.counted_solution(model_.assignment_for(path_.clique())));
}

void CountProof::coloured(const clique::Cover& cover)
{
    if (!at_most_one_)
        at_most_one_.emplace(premises_, log_);
    proof::Sum sum(line_);
    for (std::size_t c = 0; c < cover.class_count(); ++c)
        if (cover.members(c).size() > 1) {
            at_most_one_->push(line_, cover.members(c));
            sum.add_top();
        }
    if (sum.finish())
        nodes_.back().supply = log_.derive(line_);
}

ConstraintId CountProof::refute()
{
    const Node& node = nodes_.back();
    return node.is_solution ? refute_solution()
           : node.pivot     ? refute_by_pivot(*node.pivot)
                            : refute_by_size(node.supply);
}

ConstraintId CountProof::refute_solution()
{
    path_.explain("this clique has been counted");
    if (!model_.compact)
        return path_.refute(std::array{in_core_.back()});
    return path_.refute(
        std::array{Model::size_constraint, Model::neighbours_constraint(path_.clique()[0]), in_core_.back()});
}

ConstraintId CountProof::refute_by_pivot(Vertex u)
{
    path_.explain("any clique that is left could be extended");
    if (!model_.compact)
        return path_.refute(std::array{model_.maximal_constraint(u)});
    const ConstraintId rivals =
        log_.derive(line_.push(model_.maximal_constraint(u)).add(model_.exact_size_constraint()));
    log_.retire(rivals);
    return path_.refute(std::array{rivals});
}

/// The compact model asks for the size among the first vertex's neighbours, which is far shorter.
ConstraintId CountProof::refute_by_size(ConstraintId supply)
{
    path_.explain("the candidates that are left are too few");
    const bool is_local = model_.compact && !path_.clique().empty();
    if (is_local)
        line_.push(Model::neighbours_constraint(path_.clique()[0])).add(least_size_);
    else
        line_.push(ConstraintId{model_.constraint_count()});
    if (supply != ConstraintId::none) {
        line_.add(supply);
        log_.retire(supply);
    }
    const ConstraintId shortfall = log_.derive(line_);
    log_.retire(shortfall);
    return path_.refute(std::array{shortfall}, is_local ? 1 : 0);
}

} // namespace gss::maximal
