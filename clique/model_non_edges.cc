#include "clique/model_non_edges.hh"

#include <span>

namespace gss::clique {

ModelNonEdges::ModelNonEdges(const Model& model, run::Watch& watch)
    : size_(model.graph.vertex_count()), stride_((size_ + block_bits - 1) / block_bits)
{
    blocks_.reserve(size_ * stride_);
    std::uint32_t next_id = model.first_non_edge();
    for (Vertex v = 0; v < size_; ++v) {
        blocks_.resize(blocks_.size() + stride_, {model.complement ? 0 : ~0U, 0});
        const auto row = std::span(blocks_).last(stride_);
        for (const Vertex u : model.graph.neighbours(v))
            row[u / block_bits].bits ^= 1U << (u % block_bits);
        row[v / block_bits].bits &= ~(1U << (v % block_bits));
        row.back().bits &= ~0U >> (stride_ * block_bits - size_);

        Vertex degree = 0;
        for (Vertex b = 0; b < stride_; ++b) {
            const auto count = static_cast<std::uint32_t>(std::popcount(row[b].bits));
            degree += count;
            if (b == v / block_bits)
                next_id -=
                    static_cast<std::uint32_t>(std::popcount(row[b].bits & ((1U << (v % block_bits)) - 1)));
            if (b >= v / block_bits) {
                row[b].first_id = next_id;
                next_id += count;
            }
        }
        degrees_.push_back(degree);
        watch.spend(2 * run::Work{size_});
    }
}

} // namespace gss::clique
