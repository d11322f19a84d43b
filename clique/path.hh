#pragma once

#include "gss/bits/buffer.hh"
#include "gss/graph.hh"
#include "gss/run/monitor.hh"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace gss::clique {

/// A node of a dense problem's search, as one thread hands it to another.
struct Subproblem {
    std::vector<Vertex> clique;

    /// Positions in the whole problem, in the order that the node had them.
    std::vector<std::uint16_t> candidates;

    /// Of the whole tree, as `Path::left` measures it.
    double share = 0;
};

/// The open nodes of a search, whatever the width of their sets, so that branches can be given away.
class Path {
public:
    struct Level {
        const std::uint64_t* non_neighbours;
        const std::uint16_t* origin;
        std::uint64_t* candidates;
        std::uint64_t* branches;
        unsigned width;

        /// The size of the node's clique.
        std::size_t chosen;

        /// How many branches it began with.
        unsigned children;
    };

    explicit Path(unsigned vertices) : levels_(vertices + 1) {}

    void clear() { depth_ = 0; }
    void push(const Level& level) { levels_[depth_++] = level; }
    void pop() { --depth_; }

    /// Takes the next branch from the highest node that has one, other than the last node. `vertices` are
    /// those of the whole problem, and `clique` is the last node's.
    std::optional<Subproblem> split(std::span<const Vertex> vertices, std::span<const Vertex> clique);

    /// The share of the tree that is still to be searched, if siblings were all the same size.
    [[nodiscard]] double left() const;

private:
    bits::Buffer<Level> levels_;
    std::size_t depth_ = 0;
};

/// Reports the share of a search that is done. It is silent unless that search is the whole problem's.
class PathGauge final : run::Gauge {
public:
    PathGauge(const Path& path, bool is_whole) : path_(path), is_whole_(is_whole) {}

private:
    void read(Progress& progress) const override;

    const Path& path_;
    bool is_whole_;
};

} // namespace gss::clique
