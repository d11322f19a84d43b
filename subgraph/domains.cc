#include "subgraph/domains.hh"

namespace gss::subgraph {

Domains::Domains(const Problem& problem, bool keeps_causes, run::Watch& watch)
    : targets_(problem.target.size()), width_(words_for(problem.target.size())),
      words_(problem.pattern.size() * width_), sizes_(problem.pattern.size()),
      stamps_(keeps_causes ? problem.pattern.size() * targets_ : 0)
{
    for (Vertex a = 0; a < problem.pattern.size(); ++a) {
        for (Vertex u = 0; u < targets_; ++u) {
            const bool admitted = problem.admits(a, u);
            words_[a * width_ + u / 64] |= static_cast<Word>(admitted) << (u % 64);
            sizes_[a] += admitted ? 1 : 0;
        }
        watch.spend(3 * static_cast<run::Work>(targets_));
    }
}

bool Domains::remove(Pair pair, Shortage cause)
{
    constexpr std::size_t most_kept = 100'000'000;
    if (!stamps_.empty()) {
        if (causes_.size() > most_kept)
            return false;
        causes_.push_back(static_cast<Vertex>(cause.values.size()));
        stamps_[pair.a * targets_ + pair.u] = static_cast<Stamp>(causes_.size());
        causes_.insert(causes_.end(), cause.vertices.begin(), cause.vertices.end());
        causes_.insert(causes_.end(), cause.values.begin(), cause.values.end());
    }
    erase(words_.data() + pair.a * width_, pair.u);
    --sizes_[pair.a];
    return true;
}

Domains::Shortage Domains::cause(Stamp stamp) const
{
    const std::size_t values = causes_[stamp - 1];
    const auto rest = std::span(causes_).subspan(stamp);
    return {rest.first(values + 1), rest.subspan(values + 1, values)};
}

} // namespace gss::subgraph
