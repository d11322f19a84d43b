#pragma once

#include "gss/graph.hh"
#include "gss/run/watch.hh"

#include <span>
#include <string>

namespace gss::maximal {

/// The undirected graph whose cliques are counted. Throws InputError if a complement is too large to hold.
Graph counted_graph(const Graph& input, bool complement, run::Watch& watch);

/// Why these different vertices are no maximal clique of an undirected graph; empty if they are one.
std::string fault_in(const Graph& graph, std::span<const Vertex> clique);

/// The same test, for millions of cliques. It has a bit matrix of the graph, if that is small.
class QuickTest {
public:
    explicit QuickTest(Graph graph);

    [[nodiscard]] bool accepts(std::span<const Vertex> clique) const;

private:
    Graph graph_;
    std::size_t width_ = 0;

    /// Each vertex and its neighbours.
    std::vector<std::uint64_t> rows_;
};

} // namespace gss::maximal
