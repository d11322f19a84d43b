#pragma once

#include "clausal/sat.hh"
#include "colouring/formula.hh"
#include "colouring/reduction.hh"
#include "gss/colouring.hh"

namespace gss::colouring {

/// Why some number of colours is too few: a part of the graph, its formula, and the SAT solver's proof.
struct Refutation {
    Part part;
    Formula formula;
    clausal::Proof proof;
};

/// Closes the gap between a clique and a colouring from above, one colour at a time. Any call may end in
/// run::Stopped. After that only the queries may be used.
class Solver {
public:
    Solver(const Graph& graph, const ColouringOptions& options, bool keeps_proof, run::Watch& watch);

    void solve();

    /// The best so far. At first each vertex has a colour of its own.
    [[nodiscard]] const Colouring& colouring() const { return colouring_; }
    [[nodiscard]] std::size_t colours() const { return colours_; }
    [[nodiscard]] const std::vector<Vertex>& clique() const { return clique_; }

    /// Set if the SAT solver had the last word. Without `keeps_proof` its proof is empty.
    [[nodiscard]] const std::optional<Refutation>& refutation() const { return refutation_; }
    [[nodiscard]] std::size_t lower_bound() const
    {
        return refutation_ ? refutation_->formula.colours + 1 : clique_.size();
    }

    [[nodiscard]] std::uint64_t conflicts() const { return earlier_conflicts_ + sat_.conflicts; }

private:
    void colour_greedily();
    void find_clique();
    void attempt(Colour colours);
    void take(Colouring colouring);

    Graph graph_;
    const ColouringOptions& options_;
    bool keeps_proof_;
    run::Watch& watch_;
    Colouring colouring_;
    std::size_t colours_;
    std::vector<Vertex> clique_;
    std::optional<Refutation> refutation_;
    clausal::SatResult sat_;
    std::uint64_t earlier_conflicts_ = 0;
};

} // namespace gss::colouring
