#include "clausal/clauses.hh"

#include <cstdlib>

namespace gss::clausal {

Lists Trimmed::last_uses() const
{
    std::vector<bool> is_cited_later(static_cast<std::size_t>(id_of(lemmas.size())));
    Lists backwards;
    for (std::size_t lemma = lemmas.size(); lemma-- > 0; backwards.close())
        for (const ClauseId hint : hints[lemma])
            if (const auto id = static_cast<std::size_t>(std::abs(hint)); !is_cited_later[id]) {
                is_cited_later[id] = true;
                backwards.push(std::abs(hint));
            }
    Lists uses;
    for (std::size_t i = backwards.size(); i-- > 0;)
        uses.add(backwards[i]);
    return uses;
}

} // namespace gss::clausal
