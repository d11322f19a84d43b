#include "clausal/database.hh"

#include "gss/error.hh"

#include <algorithm>
#include <utility>

namespace gss::clausal {

Database::Database(Literal variables, run::Watch& watch)
    : watch_(watch), values_(code_of(variables) + 2), reasons_(values_.size() / 2), places_(reasons_.size()),
      trail_(reasons_.size()), is_listed_(values_.size())
{
    for (auto& lists : watchers_)
        lists.resize(values_.size());
}

Database::Ref Database::store(std::span<const Literal> literals, ClauseId id)
{
    constexpr std::size_t most_words = std::size_t{1} << 31;
    if (words_.size() + header + literals.size() >= most_words || id >= ClauseId{1} << (32 - flag_bits))
        throw InputError("the formula and its proof are above the limit of two billion literals");
    const auto clause = static_cast<Ref>(words_.size());
    words_.insert(words_.end(), {0, static_cast<std::uint32_t>(id) << flag_bits});
    for (const Literal literal : literals)
        if (const Code code = code_of(literal); !is_listed_[code]) {
            is_listed_[code] = true;
            words_.push_back(code);
            ++words_[clause];
        }
    for (const Literal literal : literals)
        is_listed_[code_of(literal)] = false;
    watch_.spend(20 + 5 * std::ssize(literals));
    return clause;
}

void Database::attach(Ref clause)
{
    words_[clause + 1] |= attached;
    const std::span own(words_.data() + clause + header, words_[clause]);
    const auto lateness = [&](Code literal) {
        return values_[literal] < 0 ? place(literal) : ~std::uint32_t{0};
    };
    for (std::size_t i = 0; i < std::min<std::size_t>(own.size(), 2); ++i)
        if (values_[own[i]] < 0)
            std::iter_swap(own.begin() + static_cast<std::ptrdiff_t>(i),
                           std::ranges::max_element(own.subspan(i), {}, lateness));
    watch(clause);
}

void Database::watch(Ref clause)
{
    const auto own = literals(clause);
    for (std::size_t i = 0; own.size() >= 2 && i < 2; ++i)
        watchers(clause, own[i]).push_back({own[1 - i], 2 * clause + (own.size() == 2 ? 1 : 0)});
}

void Database::detach(Ref clause)
{
    words_[clause + 1] &= ~attached;
    const auto own = literals(clause);
    for (std::size_t i = 0; own.size() >= 2 && i < 2; ++i) {
        std::vector<Watcher>& list = watchers(clause, own[i]);
        auto found = list.end() - 1;
        while (found->tagged / 2 != clause)
            --found;
        *found = list.back();
        list.pop_back();
    }
}

void Database::prefer(Ref clause)
{
    if ((words_[clause + 1] & preferred) != 0)
        return;
    const bool was_attached = is_attached(clause);
    if (was_attached)
        detach(clause);
    words_[clause + 1] |= preferred | (was_attached ? attached : 0);
    if (was_attached)
        watch(clause);
}

Database::Ref Database::propagate()
{
    std::uint32_t next_preferred = settled_;
    std::uint32_t next_other = settled_;
    for (std::size_t resume = 0;;) {
        while (next_preferred < assigned_) {
            std::size_t start = 0;
            if (const Ref failed = visit<true>(trail_[next_preferred++] ^ 1, start); failed != none)
                return failed;
        }
        while (next_preferred == assigned_ && next_other < assigned_) {
            const Code literal = trail_[next_other] ^ 1;
            if (const Ref failed = visit<false>(literal, resume); failed != none)
                return failed;
            if (resume == watchers_[1][literal].size()) {
                ++next_other;
                resume = 0;
            }
        }
        if (next_preferred == assigned_) {
            settled_ = assigned_;
            return none;
        }
    }
}

template <bool IsPreferred>
Database::Ref Database::visit(Code literal, std::size_t& next)
{
    auto& lists = watchers_[IsPreferred ? 0 : 1];
    std::vector<Watcher>& list = lists[literal];
    const std::int8_t* const values = values_.data();
    Watcher* at = list.data() + next;
    Watcher* end = list.data() + list.size();
    watch_.spend(5 + 3 * (end - at));
    Ref failed = none;
    while (at != end) {
        if (values[at->blocker] > 0) {
            ++at;
            continue;
        }
        const Ref clause = at->tagged / 2;
        Code other = at->blocker;
        if (at->tagged % 2 == 0) {
            Code* const own = words_.data() + clause + header;
            at->blocker = other = own[0] ^ own[1] ^ literal;
            if (values[other] > 0) {
                ++at;
                continue;
            }
            Code* const last = own + words_[clause];
            if (Code* const open = std::find_if(own + 2, last, [&](Code each) { return values[each] >= 0; });
                open != last) {
                own[0] = other;
                own[1] = std::exchange(*open, literal);
                lists[own[1]].push_back(*at);
                *at = *--end;
                continue;
            }
        }
        ++at;
        if (values[other] < 0) {
            failed = clause;
            break;
        }
        assign(other, clause);
        if (!IsPreferred)
            break;
    }
    next = static_cast<std::size_t>(at - list.data());
    list.resize(static_cast<std::size_t>(end - list.data()));
    return failed;
}

void Database::backtrack(std::size_t length)
{
    while (assigned_ > length) {
        const Code literal = trail_[--assigned_];
        values_[literal] = values_[literal ^ 1] = 0;
    }
    settled_ = assigned_;
}

} // namespace gss::clausal
