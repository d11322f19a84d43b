#pragma once

#include "gss/formats/input.hh"
#include "gss/run/watch.hh"

#include <filesystem>

namespace gss::formats {

/// Opens a file, or standard input for `-`, and undoes gzip if its first bytes call for that.
/// Throws InputError if the file cannot be opened.
Input open_input(const std::filesystem::path& path, run::Watch& watch);

struct Encoding {
    /// Its name if it is UTF-16 or UTF-32, and otherwise null.
    const char* wide;

    /// The bytes of its byte-order mark, if it has one.
    std::size_t mark_length;
};

/// Of a text that starts with these four bytes or more.
Encoding encoding_of(std::string_view start);

/// For a text format: drops a byte-order mark, and turns UTF-16 or UTF-32 into UTF-8.
Input decode_text(Input input, run::Watch& watch);

} // namespace gss::formats
