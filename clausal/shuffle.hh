#pragma once

#include "clausal/clauses.hh"
#include "gss/run/random.hh"

namespace gss::clausal {

/// The same refutation in another order, so that checking it again finds other reasons, and often fewer
/// (Heule, "Trimming Graphs Using Clausal Proof Optimization", CP 2019). Lemmas still follow those that they
/// cite, but each stays for `postponement` more steps after its last use. It deletes no clause of the
/// formula. No lemma may be only RAT.
Proof shuffled(const Trimmed& trimmed, std::size_t postponement, run::Random& random);

} // namespace gss::clausal
