#include "clique/heavy_search.hh"

#include <bit>
#include <limits>
#include <utility>

namespace gss::clique {

HeavySearch::HeavySearch(unsigned vertices, Seeks seeks, std::uint64_t seed) : seeks_(seeks), random_(seed)
{
    gains_.reserve(vertices);
    free_from_.reserve(vertices);
    set_.reserve(vertices);
    best_.reserve(vertices);
}

void HeavySearch::start(MatrixView matrix, std::span<const std::int64_t> weights)
{
    matrix_ = matrix;
    weights_ = weights;
    best_.clear();
    best_weight_ = 0;
    clear();
}

void HeavySearch::jump()
{
    clear();
    if (matrix_.size > 0)
        push(random_.below(matrix_.size));
}

void HeavySearch::step(run::Watch& watch)
{
    // The scan starts anywhere, which breaks ties.
    const unsigned start = random_.below(matrix_.size);
    unsigned chosen = matrix_.size;
    std::int64_t most = std::numeric_limits<std::int64_t>::min();
    for (const auto& [begin, end] : {std::pair{start, matrix_.size}, std::pair{0U, start}})
        for (unsigned v = begin; v < end; ++v)
            if (gains_[v] > most && free_from_[v] <= clock_) {
                most = gains_[v];
                chosen = v;
            }
    ++clock_;
    if (chosen < matrix_.size)
        push(chosen);
    watch.spend(20 + matrix_.size + std::exchange(unreported_, 0));
}

void HeavySearch::clear()
{
    gains_.assign(weights_.begin(), weights_.end());
    free_from_.assign(matrix_.size, 0);
    set_.clear();
    weight_ = 0;
    clock_ = last_success_ = 0;
}

void HeavySearch::push(unsigned v)
{
    constexpr std::uint32_t tenure = 7;
    weight_ += gains_[v];
    std::erase_if(set_, [&](unsigned u) {
        if ((rivals(v, u / 64) >> (u % 64) & 1) == 0)
            return false;
        charge_rivals(u, -weights_[u]);
        free_from_[u] = clock_ + tenure + random_.below(tenure);
        return true;
    });
    set_.push_back(static_cast<std::uint16_t>(v));
    free_from_[v] = std::numeric_limits<std::uint32_t>::max();
    charge_rivals(v, weights_[v]);
    if (weight_ > best_weight_) {
        best_ = set_;
        best_weight_ = weight_;
        last_success_ = clock_;
    }
}

void HeavySearch::charge_rivals(unsigned v, std::int64_t amount)
{
    for (unsigned i = 0; 64 * i < matrix_.size; ++i)
        for (std::uint64_t word = rivals(v, i); word != 0; word &= word - 1, ++unreported_)
            gains_[64 * i + static_cast<unsigned>(std::countr_zero(word))] -= amount;
}

std::uint64_t HeavySearch::rivals(unsigned v, unsigned word) const
{
    const std::uint64_t strangers = matrix_.non_neighbours[std::size_t{v} * matrix_.width + word];
    if (seeks_ == Seeks::clique)
        return strangers;
    const std::uint64_t own = word == v / 64 ? std::uint64_t{1} << (v % 64) : 0;
    const std::uint64_t absent = word == matrix_.size / 64 ? ~std::uint64_t{0} << (matrix_.size % 64) : 0;
    return ~(strangers | own | absent);
}

} // namespace gss::clique
