#pragma once

// One reader for each family, in the file of its name. docs/formats.md says what each accepts. All but the
// readers of ARG and DIMACS, which may be binary, take UTF-8. They throw Malformed.

#include "gss/formats/input.hh"
#include "gss/formats/reading.hh"

namespace gss::formats {

void read_arg(Input& input, Reading& reading);
void read_dimacs(Input& input, Reading& reading);
void read_dot(Input& input, Reading& reading);
void read_gml(Input& input, Reading& reading);
void read_graphml(Input& input, Reading& reading);
void read_lad(Input& input, Reading& reading);
void read_metis(Input& input, Reading& reading);
void read_mtx(Input& input, Reading& reading);
void read_pajek(Input& input, Reading& reading);
void read_quickcliques(Input& input, Reading& reading);
void read_sdf(Input& input, Reading& reading);
void read_vf(Input& input, Reading& reading);

/// graph6 and sparse6.
void read_graph6(Input& input, Reading& reading);

/// An edge list or CSV, as the source's format says.
void read_table(Input& input, Reading& reading);

/// Whether all of the input is a graph in one of the ARG database's two layouts. It only peeks.
bool fits_an_arg_layout(Input& input);

/// Whether a line holds as many characters as a graph in graph6 or sparse6 takes.
bool is_graph6_line(std::string_view line);

} // namespace gss::formats
