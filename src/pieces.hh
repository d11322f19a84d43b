#pragma once

#include "gss/pieces.hh"
#include "src/options.hh"
#include "src/report.hh"

#include <optional>

namespace gss::cli {

inline constexpr Option pieces_option{
    "pieces", "N", "cut the proof into at least N pieces, which are made and checked in parallel; 0 chooses"};
inline constexpr Option disk_limit_option{"disk-limit", "SIZE",
                                          "the most disk that the pieces may take, such as 500M or 20G"};
inline constexpr Option out_option{
    "out", "FOLDER", "keep the state of a run in pieces here, so that it can go on after a stop"};
inline constexpr Option compress_option{"compress", nullptr, "keep the pieces compressed"};

/// Nothing unless one of those options is given, or there is a cluster.
std::optional<PieceOptions> piece_options_of(const Arguments& arguments);

/// The keys that describe a run in pieces. It also says so if the proof was checked and not kept.
void add_pieces(Report& report, const PieceReport& pieces, bool verified);

} // namespace gss::cli
