#pragma once

#include "clique/cover.hh"
#include "clique/incumbent.hh"
#include "gss/bits/isa.hh"
#include "gss/clique.hh"
#include "gss/run/watch.hh"

#include <cstdint>
#include <functional>
#include <memory>
#include <span>

namespace gss::clique {

class Certifier;

/// A part of the graph that is searched as a bit matrix.
struct DenseProblem {
    static constexpr unsigned max_vertices = 32'768;

    std::span<const Vertex> candidates;

    /// Vertices that are adjacent to all candidates and already in the clique.
    std::span<const Vertex> chosen;
};

/// A question that a search asks once, if it proves hard.
struct Detour {
    run::Work after;

    /// True if the caller would rather go another way.
    std::function<bool()> is_taken;
};

/// Writes a problem's adjacency matrix.
class AdjacencySource {
public:
    AdjacencySource() = default;
    AdjacencySource(const AdjacencySource&) = delete;
    AdjacencySource& operator=(const AdjacencySource&) = delete;
    virtual ~AdjacencySource() = default;

    /// Sets bit j of `row`, which starts clear, if candidate j and candidate `i` are joined in the input
    /// graph.
    virtual void write_row(std::size_t i, std::span<std::uint64_t> row) = 0;
};

struct DenseSettings {
    /// The most candidates that any problem will have. All memory is set aside for that at the start.
    unsigned vertices;
    bool complement;
    CliqueOrder order;
    std::uint64_t seed;
    unsigned threads = 1;
};

/// The bit-parallel solver, of which there is one for each instruction set. All of them take the same steps.
class DenseSolver {
public:
    DenseSolver() = default;
    DenseSolver(const DenseSolver&) = delete;
    DenseSolver& operator=(const DenseSolver&) = delete;
    virtual ~DenseSolver() = default;

    /// Turns to a problem, and finds a first clique and a first colouring for it.
    virtual void load(const DenseProblem& problem, AdjacencySource& adjacency) = 0;

    /// Raises the incumbent until the problem holds nothing better. False if the detour was taken instead.
    virtual bool solve(const Detour* detour) = 0;
    void solve() { solve(nullptr); }

    /// After `solve`: shows the certifier that the problem holds nothing better.
    virtual void refute(Certifier& certifier) = 0;

    /// After `solve`: whether it has found anything but cliques that `refute` would use.
    [[nodiscard]] virtual bool has_structure() = 0;

    /// The best colouring of the candidates so far.
    virtual void write_colouring(Cover& cover) const = 0;

    /// Over all problems so far.
    [[nodiscard]] virtual std::uint64_t nodes() const = 0;
};

/// kernel.cc defines this once for each instruction set.
template <bits::Isa>
std::unique_ptr<DenseSolver> make_dense_solver(const DenseSettings& settings, Incumbent& incumbent,
                                               run::Watch& watch);

template <>
std::unique_ptr<DenseSolver> make_dense_solver<bits::Isa::plain>(const DenseSettings&, Incumbent&,
                                                                 run::Watch&);
template <>
std::unique_ptr<DenseSolver> make_dense_solver<bits::Isa::avx2>(const DenseSettings&, Incumbent&,
                                                                run::Watch&);
template <>
std::unique_ptr<DenseSolver> make_dense_solver<bits::Isa::avx512>(const DenseSettings&, Incumbent&,
                                                                  run::Watch&);

/// The one for the instruction set that has been chosen.
inline std::unique_ptr<DenseSolver> make_dense_solver(const DenseSettings& settings, Incumbent& incumbent,
                                                      run::Watch& watch)
{
    return bits::with_chosen_isa(
        [&]<bits::Isa Target>() { return make_dense_solver<Target>(settings, incumbent, watch); });
}

} // namespace gss::clique
