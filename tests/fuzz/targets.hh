#pragma once

#include <string_view>

namespace gss::test {

/// Gives the bytes to the parser that a folder in `corpus` is named after: a format, `auto` for decoding and
/// detection, `cnf`, `drat`, `coordinates`, `manifest`, or `proof` for what `gss verify` itself reads of a
/// model and a proof.
///
/// They must be refused with the proper error, or else give a graph that is read the same under the options
/// that a certificate would record, and that survives being written and read again. Anything else is thrown.
void fuzz(std::string_view target, std::string_view bytes);

} // namespace gss::test
