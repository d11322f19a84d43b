#pragma once

#include "gss/graph.hh"
#include "gss/proof/proof_log.hh"

#include <span>
#include <string>

namespace gss::clique {

/// Says in a verbose proof what happens at the node with that clique.
inline void explain_node(proof::ProofLog& log, std::span<const Vertex> clique, std::string_view event)
{
    if (!log.verbose())
        return;
    std::string line = clique.empty() ? "at the root" : "with vertices";
    for (const Vertex v : clique)
        line += " " + std::to_string(v + 1);
    log.comment(line.append(": ").append(event));
}

} // namespace gss::clique
