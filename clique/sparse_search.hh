#pragma once

#include "clique/dense.hh"
#include "clique/incumbent.hh"
#include "clique/orientation.hh"

#include <cstdint>

namespace gss::clique {

/// Offers the cliques that grow greedily from a few vertices of high degree. It reads only their lists.
void offer_greedy_cliques(const Graph& graph, Incumbent& incumbent, run::Watch& watch);

/// The search of a sparse graph outside its core, after Chang's MC-BRB: a vertex's later neighbours are
/// tested by their number, their colours and their triangles, and only then become a dense problem.
class SparseSearch {
public:
    /// The graph is undirected. A clique of the size `known` exists.
    SparseSearch(const Graph& graph, const Peeling& peeling, std::size_t known, run::Watch& watch);

    /// The colours that first fit takes from the last place to the first.
    [[nodiscard]] std::size_t colour_bound() const { return std::max(colouring_.colours, known_); }

    /// Raises the incumbent until no peeled vertex starts a better clique.
    void solve(DenseSettings settings, Incumbent& incumbent, const run::Watch& watch);

    [[nodiscard]] std::uint64_t nodes() const { return nodes_; }

private:
    class Member;

    const Peeling& peeling_;
    std::size_t known_;
    Orientation orientation_;
    BackwardColouring colouring_;
    std::uint64_t nodes_ = 0;
};

} // namespace gss::clique
