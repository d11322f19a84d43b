#pragma once

#include "clique/automorphisms.hh"
#include "clique/dense.hh"

#include <memory>
#include <vector>

namespace gss::clique {

/// The top of a search that uses symmetry. A node chooses one vertex from each of some orbits in turn, and
/// then drops the whole orbit. The dense solver gets what is left.
struct OrbitalNode {
    struct Branch {
        /// The first is chosen.
        std::vector<Vertex> orbit;
        std::unique_ptr<OrbitalNode> child;
    };

    /// They fix each chosen vertex, and keep each orbit that an ancestor has dropped.
    std::vector<Permutation> generators;
    std::vector<Branch> branches;
    std::vector<Vertex> rest;
};

/// The work after which a node counts as hard. Users get the defaults; tests lower them for small graphs.
struct Patience {
    /// A step by symmetry makes the checker read the whole model, and an orbit takes about ten.
    run::Work per_pair = 20;
    run::Work least = 2'000'000;

    /// Most graphs have no symmetry, so the root waits longer before it looks.
    run::Work least_at_root = 20'000'000;
};

/// Orbital branching (Ostrowski, Linderoth, Rossi and Smriglio, 2011), at the nodes that prove hard.
class OrbitalSearch {
public:
    /// The graph is undirected.
    OrbitalSearch(const Graph& graph, bool complement, const Patience& patience, run::Watch& watch);

    /// Goes on until the problem holds nothing better than the incumbent. `whole` has the graph loaded, and
    /// stays so. `parts` gives a second solver, if one is needed.
    void solve(DenseSolver& whole, const std::function<DenseSolver&()>& parts);

    /// After `solve`. It has no branches if symmetry played no part.
    [[nodiscard]] const OrbitalNode& root() const { return root_; }

private:
    using Orbits = std::vector<std::vector<Vertex>>;

    void explore(OrbitalNode& node);
    void branch(OrbitalNode& node, Orbits orbits);
    [[nodiscard]] Orbits useful_orbits(OrbitalNode& node);
    [[nodiscard]] std::vector<Vertex> neighbours_among(Vertex v, const std::vector<Vertex>& candidates) const;
    void load(const OrbitalNode& node);

    const Graph& graph_;
    bool complement_;
    run::Watch& watch_;
    DenseSolver* parts_ = nullptr;

    /// The work after which a node counts as hard.
    run::Work patience_;
    run::Work root_patience_;

    OrbitalNode root_;
    std::vector<Vertex> chosen_;
    std::vector<Vertex> cell_of_;
    Vertex cells_ = 1;
};

} // namespace gss::clique
