#include "mcs/shortfalls.hh"

#include "gss/run/random.hh"

namespace gss::mcs {

using proof::ConstraintId;

namespace {

/// More lemmas save derivations, but the checker holds them all.
constexpr std::size_t most_shortfalls = 1 << 13;

} // namespace

Shortfalls::Shortfalls(const Encoding& encoding, proof::ProofLog& log, ConstraintId demand)
    : encoding_(encoding), log_(log), demand_(demand), lemmas_(most_shortfalls)
{
}

ConstraintId Shortfalls::of(const Classes& classes)
{
    terms_.clear();
    for (std::size_t c = 0; c < classes.size(); ++c) {
        if (classes.members(c, left).size() <= classes.members(c, right).size())
            continue;
        for (const Item a : classes.members(c, left))
            terms_.push_back(encoding_.line(left, a).at_least_one);
        for (const Item u : classes.members(c, right))
            terms_.push_back(encoding_.line(right, u).at_most_one);
    }
    if (terms_.empty())
        return demand_;

    std::uint64_t hash = 0;
    for (const ConstraintId term : terms_)
        hash += run::Random(static_cast<std::uint64_t>(term)).next();
    Entry& entry = lemmas_[hash % most_shortfalls];
    if (entry.lemma != ConstraintId::none && entry.hash == hash)
        return entry.lemma;
    if (entry.lemma != ConstraintId::none)
        log_.retire(entry.lemma);

    proof::Sum sum(line_);
    sum.add(demand_);
    for (const ConstraintId term : terms_)
        sum.add(term);
    sum.finish();
    entry = {hash, log_.derive(line_)};
    return entry.lemma;
}

} // namespace gss::mcs
