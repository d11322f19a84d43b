#pragma once

#include "gss/run/random.hh"
#include "gss/run/watch.hh"

#include <cstdint>
#include <span>
#include <vector>

namespace gss::clique {

/// A dense problem's matrix, for those who need not know its width.
struct MatrixView {
    /// For each position, those that it is not adjacent to, without itself.
    const std::uint64_t* non_neighbours;
    unsigned width;
    unsigned size;
};

/// A tabu search for a heavy clique or independent set. Its one move is the push of Zhou, Hao and Goëffon:
/// the vertex that gains most comes in, and drives out those that clash with it.
class HeavySearch {
public:
    enum class Seeks { clique, independent_set };

    /// It allocates nothing later.
    HeavySearch(unsigned vertices, Seeks seeks, std::uint64_t seed);

    /// Starts again from the empty set. No sum of the weights may overflow, and none is negative.
    void start(MatrixView matrix, std::span<const std::int64_t> weights);

    /// Goes on from the same start with a random vertex in the set, and keeps the best.
    void jump();

    void step(run::Watch& watch);

    /// The steps since the start, a jump or the last gain in the best weight.
    [[nodiscard]] std::uint32_t steps_in_vain() const { return clock_ - last_success_; }

    [[nodiscard]] std::span<const std::uint16_t> best() const { return best_; }
    [[nodiscard]] std::int64_t best_weight() const { return best_weight_; }

private:
    void clear();
    void push(unsigned v);
    void charge_rivals(unsigned v, std::int64_t amount);
    [[nodiscard]] std::uint64_t rivals(unsigned v, unsigned word) const;

    Seeks seeks_;
    run::Random random_;
    MatrixView matrix_{};
    std::span<const std::int64_t> weights_;

    /// For each vertex: what pushing it would gain, and the first step at which it may be pushed.
    std::vector<std::int64_t> gains_;
    std::vector<std::uint32_t> free_from_;
    std::uint32_t clock_ = 0;
    std::uint32_t last_success_ = 0;

    std::vector<std::uint16_t> set_;
    std::int64_t weight_ = 0;
    std::vector<std::uint16_t> best_;
    std::int64_t best_weight_ = 0;
    run::Work unreported_ = 0;
};

} // namespace gss::clique
