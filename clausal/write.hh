#pragma once

#include "clausal/clauses.hh"
#include "gss/io/sink.hh"
#include "gss/run/watch.hh"

namespace gss::clausal {

/// As DIMACS CNF. With `trimmed`, only its core.
void write_formula(const Lists& formula, const Trimmed* trimmed, io::Sink& sink, run::Watch& watch);

// As text. Both refute the whole formula, and the DRAT proof also its core.
void write_drat(const Lists& formula, const Trimmed& trimmed, io::Sink& sink, run::Watch& watch);
void write_lrat(const Trimmed& trimmed, io::Sink& sink, run::Watch& watch);

} // namespace gss::clausal
