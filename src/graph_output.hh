#pragma once

#include "gss/graph.hh"
#include "src/options.hh"

namespace gss::cli {

inline constexpr Option output_option{
    "output", "FILE", "write to FILE, in the format that its extension gives, instead of standard output"};
inline constexpr Option to_option{"to", "F", "the format to write, whatever the extension"};

/// Writes a graph as those options say. `comment` goes at the top of a DIMACS file.
void output_graph(const Graph& graph, const Arguments& arguments, const std::string& comment = "");

} // namespace gss::cli
