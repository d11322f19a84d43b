#pragma once

#include "pieces/clique_question.hh"
#include "pieces/cutter.hh"

namespace gss::pieces {

std::unique_ptr<Cutter> clique_cutter(const CliqueQuestion& question, const Settings& settings);

} // namespace gss::pieces
