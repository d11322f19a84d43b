#pragma once

#include "gss/proof/proof_log.hh"
#include "mcs/encoding.hh"

#include <vector>

namespace gss::mcs {

/// One lemma for each choice that a proof makes: with it, its row is not null, and every choice that it
/// clashes with is false. So one hint does all that a split does. A lemma is derived when it is first cited.
class Exclusions {
public:
    Exclusions(const Encoding& encoding, proof::ProofLog& log)
        : encoding_(encoding), log_(log), lemmas_(encoding.table().choices.size())
    {
    }

    proof::ConstraintId of(const Table::Choice& choice);

private:
    proof::ConstraintId derive_for_vertex(const Table::Choice& choice);
    proof::ConstraintId derive_for_edge(const Table::Choice& choice);

    const Encoding& encoding_;
    proof::ProofLog& log_;
    std::vector<proof::ConstraintId> lemmas_;
    proof::ConstraintId one_in_each_row_ = proof::ConstraintId::none;
    proof::Derivation line_;
};

} // namespace gss::mcs
