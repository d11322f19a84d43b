#pragma once

#include "gss/proof/proof_log.hh"
#include "mcs/encoding.hh"
#include "mcs/partition.hh"

#include <cstdint>
#include <vector>

namespace gss::mcs {

/// McSplit's bound as a constraint. In a class with more rows than columns, the rows need columns and the
/// columns take one row each. Adding those constraints to the demand gives one that a failed node violates.
///
/// It depends only on which rows and columns those are, so it is found again by their hash.
class Shortfalls {
public:
    Shortfalls(const Encoding& encoding, proof::ProofLog& log, proof::ConstraintId demand);

    /// The result may be retired by the next call.
    proof::ConstraintId of(const Classes& classes);

private:
    /// Two sets share a hash once in 2^64 times. VeriPB would then reject the proof.
    struct Entry {
        std::uint64_t hash = 0;
        proof::ConstraintId lemma = proof::ConstraintId::none;
    };

    const Encoding& encoding_;
    proof::ProofLog& log_;
    proof::ConstraintId demand_;
    std::vector<Entry> lemmas_;
    std::vector<proof::ConstraintId> terms_;
    proof::Derivation line_;
};

} // namespace gss::mcs
