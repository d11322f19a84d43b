#include "weighted/heuristics.hh"

#include "gss/run/team.hh"

#include <algorithm>
#include <cmath>

namespace gss::weighted {

namespace {

/// Problems that the search ends within this much work never meet the local search.
constexpr run::Work first_turn = 20'000;

/// The local search gets as much work as the search until then, and an ever smaller share after it. More
/// finds the optimum sooner, and delays its proof.
constexpr run::Work even_until = 500'000;
constexpr run::Work least_share = 32;

/// The steps without a gain after which it jumps.
constexpr std::uint32_t walk = 500;

} // namespace

Heuristics::Heuristics(const DenseSettings& settings, Incumbent& incumbent, run::Watch& watch)
    : settings_(settings), incumbent_(incumbent), watch_(watch),
      search_(settings.vertices, clique::HeavySearch::Seeks::clique, settings.seed)
{
}

void Heuristics::start(clique::MatrixView matrix, std::span<const Vertex> vertices,
                       std::span<const Weight> weights, std::span<const Vertex> chosen)
{
    vertices_ = vertices;
    found_.assign(chosen.begin(), chosen.end());
    chosen_ = chosen.size();

    std::vector<std::uint16_t> first_fit;
    std::vector<std::uint64_t> barred(matrix.width);
    for (unsigned v = 0; v < matrix.size; ++v)
        if ((barred[v / 64] >> (v % 64) & 1) == 0) {
            first_fit.push_back(static_cast<std::uint16_t>(v));
            for (unsigned i = 0; i < matrix.width; ++i)
                barred[i] |= matrix.non_neighbours[std::size_t{v} * matrix.width + i];
        }
    offer(first_fit);

    search_.start(matrix, weights);
    start_ = watch_.spent();
    searched_ = own_work_ = 0;
    schedule(start_ + first_turn);
}

bool Heuristics::wants_team() const
{
    return settings_.threads > 1 && searched_ >= run::solo_work;
}

bool Heuristics::advise()
{
    const bool wanted_team = wants_team();
    const run::Work before = watch_.spent();
    searched_ = before - start_ - own_work_;
    const auto even = static_cast<run::Work>(std::sqrt(static_cast<double>(searched_) * even_until));
    const run::Work allowance = std::min(searched_, even) + searched_ / least_share - own_work_;
    while (watch_.spent() - before < allowance) {
        if (search_.steps_in_vain() >= walk)
            search_.jump();
        search_.step(watch_);
    }
    offer(search_.best());
    own_work_ += watch_.spent() - before;
    schedule(watch_.spent() + first_turn + searched_ / 16);
    return incumbent_.suffices() || wants_team() != wanted_team;
}

void Heuristics::offer(std::span<const std::uint16_t> positions)
{
    found_.resize(chosen_);
    for (const std::uint16_t v : positions)
        found_.push_back(vertices_[v]);
    Weight weight = 0;
    for (const Vertex v : found_)
        weight += settings_.weights[v];
    incumbent_.offer(found_, weight);
}

} // namespace gss::weighted
