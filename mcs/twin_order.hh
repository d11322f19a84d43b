#pragma once

#include "gss/proof/proof_log.hh"
#include "mcs/encoding.hh"

#include <utility>
#include <vector>

namespace gss::mcs {

/// Justifies taking twins in order, by VeriPB's dominance rule.
///
/// An item's weight is its distance from the end of its side. Of two solutions, the proof prefers the one
/// with the greater sum, over its pairs, of the product of their weights. Where a twin has a lighter partner
/// than the twin after it, swapping the two raises that sum.
class TwinOrder {
public:
    /// Nothing may have been derived yet.
    TwinOrder(const Encoding& encoding, proof::ProofLog& log);

    /// The item's partner weighs no more than that of the twin before it. To have none weighs nothing.
    proof::ConstraintId lemma(Side side, Item twin);

    /// A constraint that is violated if the pair is mapped while the twin before its item on that side has no
    /// earlier partner. The caller retires it.
    proof::ConstraintId objection_to(Side side, Pair pair);

private:
    [[nodiscard]] std::uint64_t weight(Side side, Item item) const
    {
        return encoding_.problem().sides[side].size() - item;
    }
    [[nodiscard]] std::vector<std::pair<proof::Variable, proof::Variable>> symmetry(Side side,
                                                                                    Item twin) const;

    const Encoding& encoding_;
    proof::ProofLog& log_;
    std::vector<proof::ConstraintId> lemmas_[2];
};

} // namespace gss::mcs
