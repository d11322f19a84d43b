#pragma once

// Answers from methods that are simple enough to trust, and share nothing with the solver.

#include "gss/certificate.hh"
#include "gss/graph.hh"

#include <cstddef>
#include <functional>
#include <set>
#include <span>
#include <string>

namespace gss::test {

/// Tries every subset.
std::size_t omega_by_brute_force(const Graph& graph);

/// A textbook branch and bound.
std::size_t omega_by_simple_search(const Graph& graph);

using Cliques = std::set<std::vector<Vertex>>;

/// Visits every clique, the empty one too, with its vertices in increasing order.
void for_each_clique(const Graph& graph,
                     const std::function<void(std::span<const Vertex>, bool is_maximal)>& visit);

std::int64_t weight_of(const Graph& graph, std::span<const Vertex> vertices);

/// These two try every clique.
std::int64_t heaviest_by_brute_force(const Graph& graph);
Cliques cliques_by_brute_force(const Graph& graph, CliqueKind kind, std::size_t min_size);

/// How many have each size, up to the largest.
std::vector<std::uint64_t> sizes_of(const Cliques& cliques);

bool is_clique(const Graph& graph, std::span<const Vertex> vertices);

Graph complement_of(const Graph& graph);

/// The same graph under other numbers.
Graph shuffled(const Graph& graph, std::uint64_t seed);

/// DIMACS text, with which to repeat a failure.
std::string to_dimacs(const Graph& graph);

} // namespace gss::test
