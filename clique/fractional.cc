#include "clique/fractional.hh"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace gss::clique {

namespace {

/// More folds come closer to the linear program's bound, with a longer proof.
constexpr std::size_t most_folds = 128;

} // namespace

FractionalColouring::FractionalColouring(unsigned vertices, std::uint64_t seed)
    : search_(vertices, HeavySearch::Seeks::independent_set, seed), room_for_sets_(most_folds * vertices)
{
    weights_.reserve(vertices);
    times_covered_.reserve(vertices);
    sets_.reserve(room_for_sets_ + vertices + 1);
}

void FractionalColouring::start(MatrixView matrix)
{
    matrix_ = matrix;
    sets_.clear();
    set_count_ = best_sets_ = tries_ = misses_ = 0;
    folds_ = least_covered_ = 0;
}

void FractionalColouring::run(run::Work work, int goal, run::Watch& watch)
{
    if (goal != goal_)
        tries_ = misses_ = 0;
    goal_ = goal;
    for (const run::Work before = watch.spent(); watch.spent() - before < work;) {
        if (static_cast<int>(bound()) <= goal || is_hopeless())
            return;
        add_set(watch);
    }
}

void FractionalColouring::write(std::span<const Vertex> vertices, Cover& cover) const
{
    // The proof needs each vertex exactly so often.
    std::vector<std::uint32_t> wanted(matrix_.size, folds_);
    cover.clear();
    cover.set_folds(folds_);
    for (std::size_t set = 0, at = 0; set < best_sets_; ++set, at += 1 + sets_[at]) {
        bool is_empty = true;
        for (const std::uint16_t v : std::span(sets_).subspan(at + 1, sets_[at]))
            if (wanted[v] > 0) {
                --wanted[v];
                cover.add_member(vertices[v]);
                is_empty = false;
            }
        if (!is_empty)
            cover.end_class();
    }
}

/// If a set were the heaviest, one miss would show by duality that the goal is out of reach.
bool FractionalColouring::is_hopeless() const
{
    return goal_ < 1 || 2 * misses_ > tries_ + 4 || sets_.size() >= room_for_sets_;
}

void FractionalColouring::add_set(run::Watch& watch)
{
    if (set_count_ == 0)
        times_covered_.assign(matrix_.size, 0);

    // Steep weights find an exact cover at once where symmetry gives one. Ever flatter ones converge
    // elsewhere.
    const auto flatness = 2 + static_cast<std::int64_t>(std::sqrt(least_covered_));
    std::array<std::int64_t, 32> by_surplus{std::int64_t{1} << 32};
    for (std::size_t i = 1; i < by_surplus.size(); ++i)
        by_surplus[i] = by_surplus[i - 1] - by_surplus[i - 1] / flatness;
    weights_.clear();
    for (const std::uint32_t times : times_covered_)
        weights_.push_back(by_surplus[std::min<std::size_t>(times - least_covered_, by_surplus.size() - 1)]);

    constexpr std::uint32_t patience = 30;
    for (search_.start(matrix_, weights_); search_.steps_in_vain() < patience;)
        search_.step(watch);
    const std::span<const std::uint16_t> set = search_.best();
    sets_.push_back(static_cast<std::uint16_t>(set.size()));
    sets_.insert(sets_.end(), set.begin(), set.end());
    std::sort(sets_.end() - static_cast<std::ptrdiff_t>(set.size()), sets_.end());
    for (const std::uint16_t v : set)
        ++times_covered_[v];
    ++set_count_;

    ++tries_;
    misses_ += std::reduce(weights_.begin(), weights_.end()) / search_.best_weight() > goal_ ? 1 : 0;
    least_covered_ = std::ranges::min(times_covered_);
    if (least_covered_ > 0 && set_count_ / least_covered_ < bound()) {
        best_sets_ = set_count_;
        folds_ = least_covered_;
    }
}

} // namespace gss::clique
