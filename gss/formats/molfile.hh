#pragma once

#include "gss/formats/input.hh"
#include "gss/formats/molecule.hh"

#include <string_view>

namespace gss::formats {

/// The title, the program and a comment, before the counts line.
inline constexpr std::size_t molfile_header_lines = 3;

/// Whether it is made of numbers and then `V2000` or `V3000`. Old files lack that stamp.
bool is_stamped_counts_line(std::string_view line);

/// `M  END`.
bool ends_molfile(std::string_view line);

/// `$$$$`.
bool ends_record(std::string_view line);

/// Reads a molfile of either version, up to its `M  END`. False if only blank lines are left.
bool read_molfile(Input& input, Molecule& molecule);

/// Whether the line is empty but for spaces, or is DOS's end-of-file mark.
bool is_blank_line(std::string_view line);

} // namespace gss::formats
