#pragma once

#include "gss/read.hh"

namespace gss::formats {

/// Reads a graph as a certificate's maker did, unless `asked` says otherwise or the file is in another
/// format.
Graph read_as_recorded(const std::string& path, const ReadOptions& asked, const Source& recorded);

} // namespace gss::formats
