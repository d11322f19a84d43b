#pragma once

#include "clique/cover.hh"
#include "clique/dense.hh"
#include "clique/incumbent.hh"
#include "clique/induced_adjacency.hh"
#include "clique/orbital_search.hh"
#include "clique/peeling.hh"
#include "clique/sparse_search.hh"
#include "gss/clique.hh"
#include "gss/run/watch.hh"

#include <memory>
#include <optional>
#include <vector>

namespace gss::clique {

/// Solves a whole graph as dense problems: its core, and the later neighbours of each vertex outside the
/// core. Any call may end in run::Stopped. After that only `prepare` and the queries may be used.
class Solver {
public:
    Solver(Graph graph, const CliqueOptions& options, run::Watch& watch);

    /// Before anything else: takes over what is known.
    void start_from(Incumbent known) { incumbent_ = std::move(known); }

    /// Finds a first clique and a first colouring, unless that has been done. `solve` starts with it.
    void prepare();

    void solve(const Patience& patience = {});

    /// After a `solve` that found nothing of the decided size: shows the certifier that nothing beats the
    /// incumbent.
    void refute(Certifier& certifier);

    /// After such a `solve`: the part of its search that rests on symmetry, if that gives a shorter proof.
    [[nodiscard]] const OrbitalNode* orbital_search() const;

    /// After `solve`. If not, and nothing beats the incumbent, a solver can `refute` as well right after
    /// `prepare`.
    [[nodiscard]] bool has_structure() const
    {
        return sparse_ || orbital_search() != nullptr || core_->has_structure();
    }

    /// Makes room for `refute_part`, with up to that many candidates, and starts its heuristics afresh.
    void expect_parts(std::size_t most);

    /// Shows the certifier that nothing in that problem beats the incumbent.
    void refute_part(const DenseProblem& problem, Certifier& certifier);

    [[nodiscard]] const Incumbent& incumbent() const { return incumbent_; }

    /// After `prepare`: the best colouring of the whole graph.
    [[nodiscard]] Cover colouring() const;

    /// Its number of colours, or before that the number of vertices.
    [[nodiscard]] std::size_t colour_bound() const;

    [[nodiscard]] std::uint64_t nodes() const;

private:
    [[nodiscard]] DenseSettings settings_for(std::size_t vertices) const;
    void refute_peeled(std::size_t at, Certifier& certifier);

    Graph graph_;
    const CliqueOptions& options_;
    unsigned threads_;
    run::Watch& watch_;
    Incumbent incumbent_;

    Peeling peeling_;
    std::optional<InducedAdjacency> adjacency_;
    std::unique_ptr<DenseSolver> core_;
    std::unique_ptr<DenseSolver> parts_;
    std::optional<SparseSearch> sparse_;
    std::optional<OrbitalSearch> orbital_;
    bool prepared_ = false;
};

} // namespace gss::clique
