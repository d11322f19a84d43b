#pragma once

// One pass from a graph that needs more than some number of colours to a vertex-critical subgraph. After
// Heule, "Trimming Graphs Using Clausal Proof Optimization" (CP 2019).

#include "gss/graph.hh"
#include "gss/run/watch.hh"

#include <functional>
#include <vector>

namespace gss::trim {

/// What is done with each refutation, beyond taking its core.
enum class Method {
    interact, ///< it is checked again and again against the formula that it refuted, so that dropped clauses
              ///< may return
    plain,    ///< the same, against its last core alone
    deletion, ///< nothing
};

struct Settings {
    std::uint32_t colours;
    Method method;
};

/// All that it takes to go on with a pass, here or on another machine.
struct Pass {
    enum class Stage { fresh, shrinking, critical, colourable };

    std::uint64_t seed;
    Stage stage = Stage::fresh;

    /// Once it is shrinking: vertices that cannot be coloured, those that the last refutation used least
    /// first.
    std::vector<Vertex> kept{};

    /// Those of them without which the others can be.
    std::vector<Vertex> needed{};

    /// How many it will try to delete at once.
    std::size_t batch = 1;

    [[nodiscard]] bool is_over() const { return stage == Stage::critical || stage == Stage::colourable; }
};

/// Takes the next step: one call of the SAT solver, and what follows from its answer. `on_smaller` hears the
/// pass each time that it has shrunk. If the watch stops it, the pass is still sound.
void advance(const Graph& undirected, const Settings& settings, Pass& pass,
             const std::function<void(const Pass&)>& on_smaller, run::Watch& watch);

} // namespace gss::trim
