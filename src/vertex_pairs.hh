#pragma once

#include "gss/certificate.hh"
#include "src/options.hh"

#include <string>

namespace gss::cli {

/// The pairs that an option gives, each as the names of a vertex of `first` and one of `second` with the sign
/// between them. The option may be repeated, and one value may list several, with commas. Throws InputError
/// for a value that names no such pair.
Mapping vertex_pairs(const Arguments& arguments, const std::string& option, const Graph& first, char sign,
                     const Graph& second);

} // namespace gss::cli
