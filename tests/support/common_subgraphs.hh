#pragma once

// Common subgraphs from their definition, which shares nothing with the solver, and graphs to ask about.

#include "gss/mcs.hh"
#include "gss/run/random.hh"

#include <map>
#include <optional>
#include <string>

namespace gss::test {

/// The mapping's vertices, or with `options.edges` its edges; nothing if it is no solution.
std::optional<std::size_t> value_by_definition(const Graph& first, const Graph& second,
                                               const McsOptions& options, const Mapping& mapping);

/// Every solution with its value, from trying every one-to-one mapping.
std::map<Mapping, std::size_t> solutions_by_brute_force(const Graph& first, const Graph& second,
                                                        const McsOptions& options);

struct Shape {
    Vertex vertices;
    double density;
    bool directed = false;
    double loop_chance = 0;

    /// How many different labels; 0 for none.
    unsigned vertex_labels = 0;
    unsigned edge_labels = 0;

    /// The chance that a vertex is made a twin of an earlier one.
    double twin_chance = 0;
};

GraphParts random_parts(const Shape& shape, run::Random& random);

/// The same graph, labels and all, under other numbers.
Graph renumbered(GraphParts parts, run::Random& random);

/// Glasgow's CSV, with which to repeat a failure.
std::string to_csv(const Graph& graph);

} // namespace gss::test
