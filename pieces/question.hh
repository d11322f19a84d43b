#pragma once

// The trusted half of a problem in pieces: what a cube means, and what its proof must show.

#include "gss/certificate.hh"
#include "gss/proof/files.hh"
#include "gss/proof/manifest.hh"
#include "pieces/piece.hh"

#include <memory>
#include <optional>

namespace gss::pieces {

/// A manifest's question and claim, about its graphs.
class Question {
public:
    Question() = default;
    Question(const Question&) = delete;
    Question& operator=(const Question&) = delete;
    virtual ~Question() = default;

    /// Throws CertificateError unless the files are the piece's model, and a proof of what the piece states.
    virtual void check(const Piece& piece, const proof::Paths& paths, run::Watch& watch) const = 0;

    /// What the claim amounts to.
    Verification shown;

    /// In a decision or a count: only solutions that score more than this matter.
    std::optional<Score> threshold;

    /// The score of the claim's solution, which has been tested against the graphs.
    Score score = 0;

    /// Set in a count.
    std::optional<Counts> counts;

    Status status = Status::aborted;
};

/// Throws CertificateError unless the manifest at `path` is about these graphs, and its claim could be true.
std::unique_ptr<Question> question_in(const proof::Manifest& manifest, std::span<const Graph> graphs,
                                      const std::string& path, run::Watch& watch);

/// The threshold of a decision, where no solution scores more than `most`.
std::optional<Score> threshold_of(std::optional<std::uint64_t> decide, std::uint64_t most);

/// Throws CertificateError.
[[noreturn]] void refuse_cube(const std::string& fault);

} // namespace gss::pieces
