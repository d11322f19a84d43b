#pragma once

#include "clique/solver.hh"
#include "gss/proof/proof_log.hh"
#include "subgraph/citations.hh"
#include "subgraph/problem.hh"

#include <optional>
#include <vector>

namespace gss::subgraph {

/// Hands a pattern that is a clique to the clique solver, which does not try each clique in every order.
class CliquePattern {
public:
    /// Whether there is a solution exactly if the target has a clique of the pattern's size.
    static bool suits(const Instance& instance);

    CliquePattern(const Instance& instance, std::uint64_t seed, unsigned threads, run::Watch& watch)
        : options_{.decide = instance.pattern.vertex_count(), .seed = seed, .threads = threads},
          solver_(instance.target, options_, watch)
    {
    }

    /// The images, if there is a solution.
    std::optional<std::vector<Vertex>> solve();

    /// After `solve` has found none: derives the clique problem from the model, and returns the
    /// contradiction.
    proof::ConstraintId refute(const Problem& problem, const Model& model, Citations& cite,
                               proof::ProofLog& log, run::Watch& watch);

    [[nodiscard]] std::uint64_t nodes() const { return solver_.nodes(); }

private:
    CliqueOptions options_;
    clique::Solver solver_;
};

} // namespace gss::subgraph
