#pragma once

#include "pieces/question.hh"

#include <functional>

namespace gss::pieces {

/// `verify_certificate`, for a manifest that lists pieces.
Verification verify(const std::filesystem::path& name, const proof::Manifest& manifest,
                    std::span<const Graph> graphs, unsigned threads, run::Watch& watch);

/// Throws CertificateError unless the claim follows if each piece holds, and together they cover the problem.
void check_sum(const Question& question, std::span<const Piece> pieces, const std::string& path);

/// Checks the stored pieces, on that many threads.
void check_pieces(const Question& question, std::span<const Piece> pieces,
                  const std::filesystem::path& folder, unsigned threads, run::Watch& watch);

} // namespace gss::pieces
