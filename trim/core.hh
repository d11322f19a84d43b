#pragma once

#include "colouring/formula.hh"
#include "gss/run/random.hh"
#include "trim/pass.hh"

namespace gss::trim {

/// Trims the formula's refutation, and optimises it by that method. `on_smaller` hears the vertices of the
/// first core and of each smaller one, those that the proof uses least first.
void shrink_core(const colouring::Formula& formula, clausal::Proof proof, Method method, run::Random& random,
                 run::Watch& watch, const std::function<void(const std::vector<Vertex>&)>& on_smaller);

} // namespace gss::trim
