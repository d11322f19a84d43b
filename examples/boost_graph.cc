// Lists the maximal cliques of a Boost.Graph.

#include <gss/build.hh>
#include <gss/clique.hh>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main()
try {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> wheel(6);
    for (unsigned rim = 0; rim < 5; ++rim) {
        add_edge(rim, (rim + 1) % 5, wheel);
        add_edge(rim, 5, wheel);
    }

    const auto print = [](std::span<const gss::Vertex> clique) {
        for (const gss::Vertex v : clique)
            std::cout << v << ' ';
        std::cout << '\n';
    };
    const auto result =
        gss::count_cliques(gss::graph_from_boost(wheel), {.on_solution = print, .verify = true});
    std::cout << result.solution_count << " maximal cliques\n";
}
catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
