// Builds a graph in memory, proves its largest clique, and verifies the certificate.

#include <gss/build.hh>
#include <gss/clique.hh>

#include <iostream>

int main()
try {
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}};
    const gss::Graph graph = gss::graph_from_edges(edges);
    const gss::CliqueResult result = gss::maximum_clique(graph, {.prove = "triangle"});
    std::cout << "omega = " << result.clique.size() << '\n';
    std::cout << gss::verify_certificate("triangle", graph).statement << '\n';
}
catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
