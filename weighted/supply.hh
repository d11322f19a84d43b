#pragma once

#include "clique/cover_proof.hh"
#include "gss/proof/derivation.hh"
#include "weighted/incumbent.hh"

#include <optional>
#include <vector>

namespace gss::weighted {

/// Adds up the parts of a bound, each times its weight.
class Supply {
public:
    Supply(const clique::NonEdges& non_edges, proof::ProofLog& log)
        : at_most_one_(non_edges, log), cover_proof_(non_edges, at_most_one_)
    {
    }

    /// Lets the sum count vertices that no part holds. That does no harm to a shortfall.
    void allow_more() { at_most_one_.use_supersets(); }

    /// For the caller to fill.
    clique::Cover& scratch() { return scratch_; }

    /// The cover is one class of several vertices, or the classes of one conflict.
    void add(const clique::Cover& cover, Weight weight)
    {
        if (cover.steps().empty())
            at_most_one_.push_superset(line_, cover.members(0));
        else
            cover_proof_.push(line_, cover, lone_);
        line_.multiply(weight);
        sum_->add_top();
    }

    /// The derivation of the sum, or null if it has no terms. The caller clears it before the next `add`.
    proof::Derivation* take()
    {
        const bool has_terms = sum_->finish();
        sum_.emplace(line_);
        return has_terms ? &line_ : nullptr;
    }

private:
    clique::AtMostOne at_most_one_;
    clique::CoverProof cover_proof_;
    clique::Cover scratch_;
    std::vector<Vertex> lone_;
    proof::Derivation line_;
    std::optional<proof::Sum> sum_{line_};
};

} // namespace gss::weighted
