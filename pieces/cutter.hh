#pragma once

// The untrusted half of a problem in pieces.

#include "pieces/listing.hh"
#include "pieces/question.hh"

namespace gss::pieces {

struct Solution {
    Score score = 0;

    /// A clique's vertices, or a mapping's pairs one after another.
    std::vector<Vertex> vertices{};
};

Solution solution_of(Score score, const Mapping& mapping);
Mapping mapping_in(const Solution& solution);

struct Finding {
    Solution best{};
    Counts counts{};
    std::uint64_t nodes = 0;

    /// As in Piece.
    bool is_plain = false;
};

/// Searches, cuts and proves the cubes of one question. Threads may share it. Any call may end in
/// run::Stopped.
class Cutter {
public:
    Cutter() = default;
    Cutter(const Cutter&) = delete;
    Cutter& operator=(const Cutter&) = delete;
    virtual ~Cutter() = default;

    /// Looks for what scores more than the bound: the best, any one, or all. If it is stopped, the finding
    /// holds the best so far.
    virtual void search(const Cube& cube, Score bound, Finding& finding, run::Watch& watch) const = 0;

    /// As the search would branch. Empty if the cube has nothing left to branch on.
    virtual Cut cut(const Cube& cube, Score bound, run::Watch& watch) const = 0;

    /// Writes the model and the proof of a piece whose cube, bound and counts are set. Returns whether the
    /// model is compact. Throws CertificateError if what the piece states is false.
    virtual bool prove(const Piece& piece, io::Sink& model, io::Sink& log, run::Watch& watch) const = 0;
};

/// The question must outlive it.
std::unique_ptr<Cutter> cutter_for(const Question& question, const Settings& settings);

/// Throws CertificateError if it does not hold.
void expect_as_stated(bool holds);

} // namespace gss::pieces
