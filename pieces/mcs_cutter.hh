#pragma once

#include "pieces/cutter.hh"
#include "pieces/mapping_question.hh"

namespace gss::pieces {

std::unique_ptr<Cutter> mcs_cutter(const McsQuestion& question, const Settings& settings);

} // namespace gss::pieces
