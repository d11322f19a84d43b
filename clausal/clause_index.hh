#pragma once

#include "clausal/database.hh"
#include "gss/run/random.hh"

#include <algorithm>
#include <bit>

namespace gss::clausal {

/// Finds a stored clause by its literals, in any order.
class ClauseIndex {
public:
    using Ref = Database::Ref;

    ClauseIndex(const Database& database, std::size_t most_clauses)
        : database_(database), heads_(std::bit_ceil(most_clauses / 2 + 1))
    {
    }

    void insert(Ref clause)
    {
        const std::uint32_t hash = hash_of(database_.literals(clause));
        std::uint32_t& head = heads_[hash & (heads_.size() - 1)];
        entries_.push_back({clause, hash, head});
        head = static_cast<std::uint32_t>(entries_.size() - 1);
    }

    /// Removes one such clause that may go, and returns it or `none`.
    template <class MayGo>
    Ref take(std::span<const Literal> literals, const MayGo& may_go)
    {
        wanted_.resize(literals.size());
        std::ranges::transform(literals, wanted_.begin(), code_of);
        std::ranges::sort(wanted_);
        wanted_.erase(std::unique(wanted_.begin(), wanted_.end()), wanted_.end());
        const std::uint32_t hash = hash_of(wanted_);
        const auto is_wanted = [&](Code literal) { return std::ranges::binary_search(wanted_, literal); };
        for (std::uint32_t* link = &heads_[hash & (heads_.size() - 1)]; *link != 0;
             link = &entries_[*link].next) {
            const Entry& entry = entries_[*link];
            if (entry.hash != hash)
                continue;
            if (const auto own = database_.literals(entry.clause);
                own.size() == wanted_.size() && std::ranges::all_of(own, is_wanted) && may_go(entry.clause)) {
                *link = entry.next;
                return entry.clause;
            }
        }
        return Database::none;
    }

private:
    struct Entry {
        Ref clause;
        std::uint32_t hash;
        std::uint32_t next;
    };

    static std::uint32_t hash_of(std::span<const Code> literals)
    {
        std::uint64_t sum = 0;
        for (const Code literal : literals)
            sum += run::Random(literal).next();
        return static_cast<std::uint32_t>(sum);
    }

    const Database& database_;
    std::vector<std::uint32_t> heads_;
    std::vector<Entry> entries_{1};
    std::vector<Code> wanted_;
};

} // namespace gss::clausal
