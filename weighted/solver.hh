#pragma once

#include "clique/orientation.hh"
#include "gss/clique.hh"
#include "weighted/dense.hh"

#include <memory>
#include <optional>
#include <vector>

namespace gss::weighted {

/// Solves a whole graph as dense problems: its core, and the later neighbours of each vertex outside the
/// core. Vertices without a positive weight play no part. Any call may end in run::Stopped. After that only
/// `prepare`, `describe_bound` and the queries may be used.
class Solver {
public:
    Solver(Graph graph, std::span<const Weight> weights, const WeightedCliqueOptions& options,
           run::Watch& watch);

    /// Before anything else: takes over what is known.
    void offer(std::span<const Vertex> clique, Weight weight) { incumbent_.offer(clique, weight); }

    /// Finds a first clique and a first bound, unless that has been done. `solve` starts with it.
    void prepare();

    void solve();

    /// After a `solve` that found nothing of the decided weight: shows that nothing beats the incumbent.
    void refute(Refutation& refutation);

    [[nodiscard]] const Incumbent& incumbent() const { return incumbent_; }

    /// No clique is heavier. After `prepare`, it is the core's colouring and the weights outside the core.
    [[nodiscard]] Weight upper_bound() const { return upper_bound_; }

    /// After `prepare`: gives the classes of that colouring.
    void describe_bound(Supply& supply) { core_->cover_all(&supply); }

    [[nodiscard]] std::uint64_t nodes() const { return (core_ ? core_->nodes() : 0) + peeled_nodes_; }

private:
    class Member;

    [[nodiscard]] DenseSettings settings_for(std::size_t vertices, unsigned threads) const;
    void solve_peeled();

    Graph graph_;
    std::span<const Weight> weights_;
    const WeightedCliqueOptions& options_;
    unsigned threads_;
    run::Watch& watch_;
    Incumbent incumbent_;
    Weight upper_bound_ = 0;

    clique::Peeling peeling_;
    std::optional<clique::Orientation> orientation_;
    std::unique_ptr<DenseSolver> core_;
    bool prepared_ = false;
    std::uint64_t peeled_nodes_ = 0;
};

} // namespace gss::weighted
