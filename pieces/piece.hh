#pragma once

#include "gss/io/json.hh"
#include "gss/proof/cube.hh"

#include <cstdint>
#include <string>
#include <vector>

namespace gss::pieces {

using io::Json;
using proof::Cube;
using proof::Cut;

/// A size, a weight, or 1 for a pattern's mapping.
using Score = std::int64_t;

/// Solutions by size for cliques, and otherwise their one number. It never ends in 0.
using Counts = std::vector<std::uint64_t>;

/// False if a sum overflows.
bool add_to(Counts& total, const Counts& more);

/// An entry of a manifest: what one proof shows, and where it is.
struct Piece {
    Cube cube;

    /// No solution in the cube scores more, apart from those that are counted.
    Score bound = 0;
    Counts counts{};

    /// Whether its proof gains nothing from a search before it.
    bool is_plain = false;

    /// Its files are named by this.
    std::uint64_t number = 0;
    bool is_compact = false;

    /// Of both files, and of each, uncompressed.
    std::uint64_t bytes = 0;
    std::string model_sha256{};
    std::string log_sha256{};
};

Json to_json(const Piece& piece);

/// Throws Json::exception if it is malformed.
Piece piece_in(const Json& json);

/// Throws Json::exception.
[[noreturn]] void malformed(const std::string& cause);

} // namespace gss::pieces
