#include "clique/path.hh"

#include <bit>

namespace gss::clique {

std::optional<Subproblem> Path::split(std::span<const Vertex> vertices, std::span<const Vertex> clique)
{
    double share = 1;
    for (std::size_t depth = 0; depth + 1 < depth_; ++depth) {
        const Level& level = levels_[depth];
        share /= level.children;
        std::size_t words = level.width;
        while (words > 0 && level.branches[words - 1] == 0)
            --words;
        if (words == 0)
            continue;
        const std::uint64_t bit = std::bit_floor(level.branches[words - 1]);
        const std::size_t v = 64 * (words - 1) + static_cast<std::size_t>(std::countr_zero(bit));
        level.branches[words - 1] ^= bit;
        level.candidates[words - 1] ^= bit;

        const auto chosen = clique.first(level.chosen);
        Subproblem child{.clique = {chosen.begin(), chosen.end()}, .candidates = {}, .share = share};
        child.clique.push_back(vertices[level.origin[v]]);
        for (std::size_t i = 0; i < level.width; ++i)
            for (std::uint64_t word = level.candidates[i] & ~level.non_neighbours[v * level.width + i];
                 word != 0; word &= word - 1)
                child.candidates.push_back(
                    level.origin[64 * i + static_cast<std::size_t>(std::countr_zero(word))]);
        return child;
    }
    return {};
}

double Path::left() const
{
    double left = 0;
    double share = 1;
    for (const Level& level : std::span(levels_.data(), depth_)) {
        share /= level.children;
        for (const std::uint64_t word : std::span(level.branches, level.width))
            left += share * std::popcount(word);
    }
    return left + share;
}

void PathGauge::read(Progress& progress) const
{
    if (is_whole_)
        progress.done = 1 - path_.left();
}

} // namespace gss::clique
