#pragma once

// The proof that every solution lies in some piece's cube.

#include "gss/proof/files.hh"
#include "gss/run/watch.hh"
#include "pieces/piece.hh"

#include <span>

namespace gss::pieces {

/// The cubes are the leaves of a tree of decisions.
void write_cover(std::span<const Piece> pieces, const proof::Paths& paths, run::Watch& watch);

/// Throws CertificateError unless the model denies each cube in turn, and VeriPB accepts that this is
/// impossible.
void check_cover(std::span<const Piece> pieces, const proof::Paths& paths, run::Watch& watch);

/// Whether each two cubes, after the same literals, go on with opposite ones.
bool are_disjoint(std::span<const Piece> pieces);

} // namespace gss::pieces
