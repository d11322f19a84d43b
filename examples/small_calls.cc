// Times the building and solving of random graphs of 30 vertices.

#include <gss/clique.hh>

#include <iostream>
#include <random>

int main()
try {
    std::mt19937 random(1);
    std::vector<gss::GraphParts> graphs(2000, {.vertices = 30});
    for (gss::GraphParts& parts : graphs)
        for (gss::Vertex v = 0; v < parts.vertices; ++v)
            for (gss::Vertex u = 0; u < v; ++u)
                if (random() % 2 == 0)
                    parts.edges.push_back({u, v});

    std::size_t total = 0;
    const auto start = std::chrono::steady_clock::now();
    for (const gss::GraphParts& parts : graphs)
        total += gss::maximum_clique(gss::Graph(parts)).clique.size();
    const std::chrono::duration<double, std::micro> time = std::chrono::steady_clock::now() - start;
    std::cout << "mean omega = " << total / graphs.size() << ", in " << (time / graphs.size()).count()
              << " microseconds each\n";
}
catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
