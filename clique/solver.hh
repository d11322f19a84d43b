#pragma once

#include "clique/cover.hh"
#include "clique/dense.hh"
#include "clique/incumbent.hh"
#include "clique/peeling.hh"
#include "gss/clique.hh"
#include "gss/run/watch.hh"

#include <memory>
#include <vector>

namespace gss::clique {

/// Solves a whole graph as dense problems: its core, and the later neighbours of each vertex outside the
/// core. Any call may end in run::Stopped. After that only `prepare` and the queries may be used.
class Solver {
public:
    Solver(Graph graph, const CliqueOptions& options, run::Watch& watch);

    /// Finds a first clique and a first colouring, unless that has been done. `solve` starts with it.
    void prepare();

    void solve();

    /// After a `solve` that found nothing of the decided size: shows the certifier that nothing beats the
    /// incumbent.
    void refute(Certifier& certifier);

    /// Makes room for `refute_around`, with up to that many candidates, and starts its heuristics afresh.
    void expect_neighbourhoods(std::size_t most);

    /// Shows the certifier that nothing among these neighbours of `v` beats the incumbent together with `v`.
    void refute_around(Vertex v, std::span<const Vertex> candidates, Certifier& certifier);

    [[nodiscard]] const Incumbent& incumbent() const { return incumbent_; }

    /// After `prepare`: the best colouring of the whole graph.
    [[nodiscard]] Cover colouring() const;

    /// Its number of colours, or before that the number of vertices.
    [[nodiscard]] std::size_t colour_bound() const;

    [[nodiscard]] std::uint64_t nodes() const;

private:
    [[nodiscard]] std::unique_ptr<DenseSolver> make_solver(std::size_t vertices);
    void load(DenseSolver& solver, const DenseProblem& problem);

    void refute_peeled(std::size_t at, Certifier& certifier);

    Graph graph_;
    const CliqueOptions& options_;
    run::Watch& watch_;
    Incumbent incumbent_;

    Peeling peeling_;
    std::unique_ptr<DenseSolver> core_;
    std::unique_ptr<DenseSolver> neighbourhoods_;
    Cover sparse_colouring_;
    bool prepared_ = false;

    std::vector<Vertex> neighbours_;
    std::vector<std::uint16_t> column_of_;
};

} // namespace gss::clique
