#pragma once

#include "gss/formats/input.hh"
#include "gss/run/watch.hh"

#include <string>

namespace gss::formats {

struct Encoding {
    /// Its name if it is UTF-16 or UTF-32, and otherwise null.
    const char* wide;

    /// The bytes of its byte-order mark, if it has one.
    std::size_t mark_length;
};

/// Of a text that starts with these four bytes or more.
Encoding encoding_of(std::string_view start);

/// Drops a byte-order mark, and converts to UTF-8: from the encoding that the first bytes show, or else the
/// one in `encoding`, or else the one that an XML declaration names. It leaves the one that it took there.
Input decode_text(Input input, std::string& encoding, run::Watch& watch);

/// Makes the text valid UTF-8, by taking any byte that is not as Windows-1252 and then setting `repaired`. It
/// drops the byte-order marks of joined files, and refuses a NUL byte.
Input repair_text(Input input, bool& repaired, run::Watch& watch);

} // namespace gss::formats
