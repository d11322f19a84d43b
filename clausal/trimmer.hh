#pragma once

#include "clausal/clauses.hh"
#include "gss/run/watch.hh"

namespace gss::clausal {

struct TrimOptions {
    /// For each clause of the formula, or for none: whether it costs nothing to have in the core.
    std::vector<bool> is_free{};

    /// Drop the literals that a lemma does not need. That helps a later check, but the hints may then be too
    /// many.
    bool shortens = false;
};

/// Checks a refutation backwards from its conflict, and so only the lemmas that this needs. As in other
/// checkers, the deletion of a clause that is absent, a unit or the reason for one is ignored.
///
/// Throws CertificateError if a needed lemma does not follow, or if the proof ends without a conflict.
Trimmed trim(const Lists& formula, const Proof& proof, const TrimOptions& options, run::Watch& watch);

} // namespace gss::clausal
