// Finds the largest fragment that two molecules share, and counts the symmetries of the first.

#include <gss/mcs.hh>
#include <gss/read.hh>
#include <gss/subgraph.hh>

#include <iostream>

int main()
try {
    const gss::Graph first = gss::read_graph("instances/aspirin.mol");
    const gss::Graph second = gss::read_graph("instances/paracetamol.mol");
    const auto common = gss::maximum_common_subgraph(first, second, {.connected = true, .edges = true});
    for (const auto& [a, u] : common.mapping)
        std::cout << first.name(a) << " -> " << second.name(u) << '\n';

    const auto symmetries = gss::find_subgraph(first, first, {.question = {.induced = true, .count = true}});
    std::cout << common.edges << " common bonds, " << symmetries.solution_count << " symmetry\n";
}
catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
