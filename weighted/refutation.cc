#include "weighted/refutation.hh"

namespace gss::weighted {

using proof::ConstraintId;

Refutation::Refutation(const clique::Model& model, proof::ProofLog& log, ConstraintId demand,
                       run::Watch& watch)
    : log_(log), demand_(demand), premises_(model, log, watch), path_(model, premises_, log),
      supply_(premises_, log), shortfalls_{demand}
{
    if (!model.compact)
        supply_.allow_more();
}

void Refutation::bounded()
{
    if (proof::Derivation* const line = supply_.take())
        shortfalls_.back() = log_.derive(line->add(demand_));
}

void Refutation::branch(Vertex v)
{
    path_.branch(v);
    shortfalls_.push_back(demand_);
}

void Refutation::backtrack()
{
    const ConstraintId nogood = finish();
    if (shortfalls_.back() != demand_)
        log_.retire(shortfalls_.back());
    shortfalls_.pop_back();
    path_.backtrack(nogood);
    if (!path_.clique().empty())
        log_.retire(nogood);
    log_.sweep();
}

ConstraintId Refutation::finish()
{
    path_.explain("the candidates that are left are too light");
    return path_.refute({&shortfalls_.back(), 1});
}

} // namespace gss::weighted
