#include "mcs/refutation.hh"

#include <string>
#include <utility>

namespace gss::mcs {

using proof::ConstraintId;

Refutation::Refutation(const Model& model, const Problem& problem, const Goal& goal, proof::ProofLog& log,
                       ConstraintId demand)
    : encoding_(model, problem), log_(log), at_least_(static_cast<std::size_t>(goal.at_least)),
      exclusions_(encoding_, log), shortfalls_(encoding_, log, demand), cuts_(model, log),
      reduction_(encoding_, exclusions_, log, demand)
{
    if (goal.order_twins && !model.items().choices.empty())
        twin_order_.emplace(encoding_, log);
    if (model.cube_constraint() != ConstraintId::none)
        hints_.push_back(model.cube_constraint());
    proof::Sum forbidden(line_);
    for (const Table::Choice& choice : model.items().choices)
        if (choice.forbidden)
            forbidden.add(choice.rule(0));
    if (forbidden.finish())
        hints_.push_back(log.derive(line_));
}

void Refutation::branch(Pair pair)
{
    add_up_rejected();
    frames_.push_back({.hints = hints_.size(), .owned = owned_.size()});
    chosen_.push_back(&encoding_.choice(pair));
    unmapped_.push_back(is_false(chosen_.back()->variable));
    hints_.push_back(exclusions_.of(*chosen_.back()));
}

void Refutation::backtrack()
{
    const Frame child = frames_.back();
    frames_.pop_back();
    chosen_.pop_back();
    unmapped_.pop_back();

    // The clauses that exclude solutions stand in the core, and can go only if this one takes their place.
    if (child.has_solutions) {
        log_.move_to_core(nogood_);
        frames_.back().has_solutions = true;
    }
    for (; owned_.size() > child.owned; owned_.pop_back())
        log_.retire(owned_.back());
    owned_.push_back(nogood_);
    hints_.resize(child.hints);
    hints_.push_back(nogood_);
    ++frames_.back().children;
    cuts_.thin_out(hints_);
    log_.sweep();
}

void Refutation::bounded(const Partition& partition)
{
    find_open_rows(partition);
    for (std::size_t row = 0; row < is_open_.size(); ++row)
        if (!is_open_[row])
            hints_.push_back(encoding_.table().rows[row].at_least_one);
    if (chosen_.size() >= at_least_)
        return close_at_mapping();
    explain("the classes are too small");
    close(shortfalls_.of(classes_));
}

void Refutation::lacks_clique(Association& association, int need)
{
    explain("the association graph has no clique that is large enough");
    owned_.push_back(reduction_.refute(association, need, unmapped_, hints_));
    nogood_ = log_.propagate(unmapped_, {&owned_.back(), 1});
}

void Refutation::out_of_order(Side side)
{
    explain("twins are out of order");
    owned_.push_back(twin_order_->objection_to(side, encoding_.pair(*chosen_.back())));
    close(owned_.back());
}

void Refutation::implied(Pair pair)
{
    explain("one more edge is common, and that has failed");
    const Table::Choice& choice = encoding_.choice(pair);
    close(choice.rule(choice.rule_count - 1));
}

void Refutation::confined()
{
    explain("the cube leaves no other branch");
    nogood_ = log_.propagate(unmapped_, std::array{encoding_.model().cube_constraint(), nogood_});
}

void Refutation::reject()
{
    Frame& frame = frames_.back();
    frame.rejected_count = std::exchange(frame.children, 0);
    frame.rejected_start = hints_.size() - frame.rejected_count;
}

void Refutation::reject_twin(Side side, Item item)
{
    hints_.push_back(twin_order_->lemma(side, item));
}

void Refutation::cut_off(const Partition& partition)
{
    explain("some of the first graph is out of reach");
    find_open_rows(partition);
    cuts_.explain(is_open_, chosen_[0]->row, hints_);
}

void Refutation::solution(std::span<const Pair> pairs)
{
    owned_.push_back(
        log_.counted_solution(encoding_.model().assignment_for(encoding_.problem().mapping_of(pairs))));
    frames_.back().solution = owned_.back();
    frames_.back().has_solutions = true;
}

/// Every node below is to cite them, and their sum propagates as they do.
void Refutation::add_up_rejected()
{
    // Adding a nogood costs the checker as much as citing it several times.
    constexpr std::size_t least_worth_adding = 4;
    const std::size_t count = std::exchange(frames_.back().rejected_count, 0);
    if (count < least_worth_adding)
        return;
    const auto start = hints_.begin() + static_cast<std::ptrdiff_t>(frames_.back().rejected_start);
    proof::Sum sum(line_);
    for (const ConstraintId nogood : std::span(start, count))
        sum.add(nogood);
    sum.finish();
    *start = owned_.emplace_back(log_.derive(line_));
    hints_.erase(start + 1, start + static_cast<std::ptrdiff_t>(count));
}

void Refutation::find_open_rows(const Partition& partition)
{
    partition.describe(classes_);
    is_open_.assign(encoding_.table().rows.size(), false);
    for (const Table::Choice* choice : chosen_)
        is_open_[choice->row] = true;
    for (std::size_t c = 0; c < classes_.size(); ++c)
        for (const Item a : classes_.members(c, left))
            is_open_[encoding_.origin(left, a)] = true;
}

/// The node is large enough for a count, and all other rows are null. Either its mapping was logged, or it
/// omits an edge that it makes common.
void Refutation::close_at_mapping()
{
    explain("nothing is left but this mapping");
    if (const ConstraintId logged = frames_.back().solution; logged != ConstraintId::none) {
        const auto completion = encoding_.model().completion();
        hints_.insert(hints_.end(), completion.begin(), completion.end());
        return close(logged);
    }
    for (const Table::Choice& choice : encoding_.table().choices)
        hints_.push_back(choice.rule(choice.rule_count - 1));
    nogood_ = log_.propagate(unmapped_, hints_);
}

void Refutation::close(ConstraintId conflict)
{
    hints_.push_back(conflict);
    nogood_ = log_.propagate(unmapped_, hints_);
}

void Refutation::explain(std::string_view event)
{
    if (!log_.verbose())
        return;
    std::string line = chosen_.empty() ? "at the root" : "with";
    for (const Table::Choice* choice : chosen_)
        line += " " + std::to_string(choice->row) + "->" + std::to_string(choice->column);
    log_.comment(line.append(": ").append(event));
}

} // namespace gss::mcs
