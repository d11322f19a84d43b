#include "clausal/shuffle.hh"

#include <algorithm>
#include <numeric>

namespace gss::clausal {

Proof shuffled(const Trimmed& trimmed, std::size_t postponement, run::Random& random)
{
    // How far a lemma may move, in steps. Farther keeps more of them alive at once.
    constexpr std::uint32_t reach = 2000;
    const std::size_t count = trimmed.lemmas.size();
    const auto for_each_cited = [&](std::size_t lemma, const auto& visit) {
        for (const ClauseId hint : trimmed.hints[lemma])
            if (hint >= trimmed.id_of(0))
                visit(static_cast<std::size_t>(hint - trimmed.id_of(0)));
    };
    std::vector<std::size_t> times(count);
    for (std::size_t lemma = 0; lemma < count; ++lemma) {
        times[lemma] = lemma + random.below(reach);
        for_each_cited(lemma,
                       [&](std::size_t cited) { times[lemma] = std::max(times[lemma], times[cited]); });
    }
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t lemma) { return times[lemma]; });

    std::vector<std::size_t> last_use(count);
    for (std::size_t at = 0; at < count; ++at)
        for_each_cited(order[at], [&](std::size_t cited) { last_use[cited] = at; });
    std::vector<std::size_t> deletions(order.begin(), order.end() - 1);
    std::ranges::stable_sort(deletions, {}, [&](std::size_t lemma) { return last_use[lemma]; });

    Proof proof;
    std::vector<Literal> literals;
    auto next = deletions.begin();
    for (std::size_t at = 0; at < count; ++at) {
        literals.assign(trimmed.lemmas[order[at]].begin(), trimmed.lemmas[order[at]].end());
        random.shuffle(std::span(literals));
        proof.add(literals, false);
        for (; next != deletions.end() && last_use[*next] + postponement <= at; ++next)
            proof.add(trimmed.lemmas[*next], true);
    }
    return proof;
}

} // namespace gss::clausal
