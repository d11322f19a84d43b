#include "mcs/reduction.hh"

#include "clique/refutation.hh"

#include <algorithm>
#include <array>

namespace gss::mcs {

using proof::ConstraintId;
using proof::Literal;

ConstraintId Reduction::refute(Association& association, int need, std::span<const Literal> unmapped,
                               std::span<const ConstraintId> hints)
{
    association_ = &association;
    live_.clear();
    for (const Pair pair : association.pairs())
        live_.push_back(&encoding_.choice(pair));
    degrees_.assign(live_.size(), 0);
    for (Vertex v = 0; v < live_.size(); ++v) {
        for (Vertex u = 0; u < live_.size(); ++u)
            degrees_[v] += contains(v, u) ? 1 : 0;
        log_.spend(static_cast<run::Work>(live_.size()));
    }

    const ConstraintId demand = demand_of_live(unmapped, hints);
    clique::Refutation refutation(*this, log_, demand, need - 1, unmapped);
    association.refute(refutation);
    const ConstraintId contradiction = refutation.finish();
    log_.retire(demand);
    return contradiction;
}

ConstraintId Reduction::demand_of_live(std::span<const Literal> unmapped, std::span<const ConstraintId> hints)
{
    const Table& table = encoding_.table();
    proof::Derivation line;
    if (demand_of_choices_ == ConstraintId::none) {
        proof::Sum sum(line);
        sum.add(demand_);
        for (const Table::Line& row : table.rows)
            sum.add(row.at_least_one);
        sum.finish();
        demand_of_choices_ = log_.derive(line);
    }

    std::vector<bool> is_live(table.choices.size());
    for (const Table::Choice* choice : live_)
        is_live[encoding_.place(*choice)] = true;
    std::vector<Literal> dead;
    for (const Table::Choice& choice : table.choices)
        if (!is_live[encoding_.place(choice)] &&
            std::ranges::find(unmapped, choice.variable, &Literal::variable) == unmapped.end())
            dead.push_back(is_false(choice.variable));

    line.push(demand_of_choices_);
    for (const Literal literal : unmapped)
        line.weaken(literal.variable);
    if (!dead.empty()) {
        const ConstraintId none_dead = log_.propagate_all(unmapped, dead, hints);
        log_.retire(none_dead);
        line.add(none_dead);
    }
    return log_.derive(line);
}

ConstraintId Reduction::id(Vertex u, Vertex v) const
{
    const auto [one, other] = std::minmax(live_[u], live_[v]);
    ConstraintId& clause = clashes_[(std::uint64_t{encoding_.place(*one)} << 32) | encoding_.place(*other)];
    if (clause == ConstraintId::none)
        clause = log_.propagate(std::array{is_false(one->variable), is_false(other->variable)},
                                std::array{exclusions_.of(*one)});
    return clause;
}

} // namespace gss::mcs
