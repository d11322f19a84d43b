#pragma once

#include "clique/model.hh"
#include "clique/non_edges.hh"
#include "gss/run/watch.hh"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

namespace gss::clique {

/// The model's constraint for each non-edge, in a quarter of a byte for each pair of vertices.
class ModelNonEdges final : public NonEdges {
public:
    ModelNonEdges(const Model& model, run::Watch& watch);

    [[nodiscard]] Vertex vertex_count() const override { return size_; }
    [[nodiscard]] proof::Variable variable(Vertex v) const override { return variable_of(v); }

    [[nodiscard]] bool contains(Vertex u, Vertex v) const override
    {
        return ((block(u, v).bits >> (v % block_bits)) & 1) != 0;
    }

    [[nodiscard]] proof::ConstraintId id(Vertex u, Vertex v) const override
    {
        const auto [low, high] = std::minmax(u, v);
        const Block& found = block(low, high);
        const std::uint32_t earlier = found.bits & ((1U << (high % block_bits)) - 1);
        return proof::ConstraintId{found.first_id + static_cast<std::uint32_t>(std::popcount(earlier))};
    }

    [[nodiscard]] Vertex degree(Vertex v) const override { return degrees_[v]; }

private:
    static constexpr Vertex block_bits = 32;

    struct Block {
        std::uint32_t bits;

        /// The number that the lowest bit would have if it lay above the diagonal, modulo 2^32.
        std::uint32_t first_id;
    };

    [[nodiscard]] const Block& block(Vertex row, Vertex column) const
    {
        return blocks_[row * stride_ + column / block_bits];
    }

    Vertex size_;
    std::size_t stride_;
    std::vector<Block> blocks_;
    std::vector<Vertex> degrees_;
};

} // namespace gss::clique
