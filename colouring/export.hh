#pragma once

#include "colouring/solver.hh"
#include "gss/io/output_file.hh"

namespace gss::colouring {

/// The files for the SAT world's checkers. They are about the whole graph, with the leaders' clauses as a
/// part of the formula.
class Export {
public:
    /// Fails now, before the search, if the files cannot be made or would replace the input.
    Export(const std::filesystem::path& name, const Source& input);

    /// After a finished search. `trimmed` is its refutation's, if it has one.
    void write(const Graph& undirected, const ColouringClaim& claim, const Solver& solver,
               const clausal::Trimmed* trimmed, run::Watch& watch);

private:
    io::OutputFile formula_;
    io::OutputFile drat_;
    io::OutputFile lrat_;
};

} // namespace gss::colouring
