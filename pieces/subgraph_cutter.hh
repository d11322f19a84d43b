#pragma once

#include "pieces/cutter.hh"
#include "pieces/mapping_question.hh"

namespace gss::pieces {

std::unique_ptr<Cutter> subgraph_cutter(const EmbeddingQuestion& question, const Settings& settings);

} // namespace gss::pieces
