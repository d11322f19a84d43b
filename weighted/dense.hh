#pragma once

#include "clique/dense.hh"
#include "weighted/incumbent.hh"

#include <memory>

namespace gss::weighted {

class Supply;
class Refutation;

struct DenseSettings {
    /// The most candidates that any problem will have.
    unsigned vertices;
    bool complement;
    std::uint64_t seed;
    unsigned threads;

    /// By the input graph's vertex. Those of all candidates are positive.
    std::span<const Weight> weights;
};

/// The bit-parallel solver, of which there is one for each instruction set. All of them take the same steps.
class DenseSolver {
public:
    DenseSolver() = default;
    DenseSolver(const DenseSolver&) = delete;
    DenseSolver& operator=(const DenseSolver&) = delete;
    virtual ~DenseSolver() = default;

    /// Turns to a problem, and finds a first clique for it.
    virtual void load(const clique::DenseProblem& problem, clique::AdjacencySource& adjacency) = 0;

    /// Raises the incumbent until the problem holds nothing better.
    virtual void solve() = 0;

    /// Shows that the problem holds nothing better than the incumbent.
    virtual void refute(Refutation& refutation) = 0;

    /// The weight of a colouring that covers all candidates. The supply, if there is one, hears its classes.
    virtual Weight cover_all(Supply* supply) = 0;

    /// Over all problems so far.
    [[nodiscard]] virtual std::uint64_t nodes() const = 0;
};

/// kernel.cc defines this once for each instruction set up to AVX2.
template <bits::Isa>
std::unique_ptr<DenseSolver> make_dense_solver(const DenseSettings& settings, Incumbent& incumbent,
                                               run::Watch& watch);

template <>
std::unique_ptr<DenseSolver> make_dense_solver<bits::Isa::plain>(const DenseSettings&, Incumbent&,
                                                                 run::Watch&);
template <>
std::unique_ptr<DenseSolver> make_dense_solver<bits::Isa::avx2>(const DenseSettings&, Incumbent&,
                                                                run::Watch&);

} // namespace gss::weighted
