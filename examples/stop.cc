// Follows a search that would take years, and stops it from another thread.

#include <gss/clique.hh>

#include <iostream>
#include <random>
#include <thread>

int main()
try {
    gss::GraphParts parts{.vertices = 1000};
    std::mt19937 random(1);
    for (gss::Vertex v = 0; v < parts.vertices; ++v)
        for (gss::Vertex u = 0; u < v; ++u)
            if (random() % 10 > 0)
                parts.edges.push_back({u, v});
    const gss::Graph graph(parts);

    const auto show = [](std::span<const gss::Vertex> clique) {
        std::cout << "found " << clique.size() << '\n';
    };
    gss::StopRequest request;
    const std::jthread timer([&] {
        std::this_thread::sleep_for(std::chrono::milliseconds(500));
        request.stop();
    });
    const auto result = gss::maximum_clique(graph, {.limits = {.stop = &request}, .on_improvement = show});
    std::cout << name_of(result.status) << ": at most " << result.upper_bound << '\n';
}
catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
