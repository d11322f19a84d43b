#pragma once

#include "clique/guide.hh"
#include "clique/heavy_search.hh"
#include "weighted/dense.hh"

#include <span>
#include <vector>

namespace gss::weighted {

/// The local search, which gets a share of the work between the search's nodes.
class Heuristics final : public clique::Guide {
public:
    Heuristics(const DenseSettings& settings, Incumbent& incumbent, run::Watch& watch);

    /// Turns to a problem, and offers its first-fit clique. The vertices and weights are by position, and
    /// last.
    void start(clique::MatrixView matrix, std::span<const Vertex> vertices, std::span<const Weight> weights,
               std::span<const Vertex> chosen);

    [[nodiscard]] bool wants_team() const;
    bool advise() override;

private:
    void offer(std::span<const std::uint16_t> positions);

    const DenseSettings& settings_;
    Incumbent& incumbent_;
    run::Watch& watch_;
    clique::HeavySearch search_;

    std::span<const Vertex> vertices_;
    std::size_t chosen_ = 0;

    /// It starts with the chosen vertices.
    std::vector<Vertex> found_;

    run::Work start_ = 0;
    run::Work searched_ = 0;
    run::Work own_work_ = 0;
};

} // namespace gss::weighted
