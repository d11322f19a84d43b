#pragma once

#include "clausal/clauses.hh"
#include "gss/run/watch.hh"

#include <array>
#include <cstdlib>

namespace gss::clausal {

/// Twice the variable, plus 1 if it is negated.
using Code = std::uint32_t;

constexpr Code code_of(Literal literal)
{
    return literal < 0 ? 2 * static_cast<Code>(-literal) + 1 : 2 * static_cast<Code>(literal);
}

constexpr Literal literal_of(Code code)
{
    return code % 2 == 1 ? -static_cast<Literal>(code / 2) : static_cast<Literal>(code / 2);
}

/// Clauses under an assignment, with two watched literals each. Propagation exhausts the preferred clauses
/// before each step that it takes with another (Heule, Hunt and Wetzler, "Trimming while Checking Clausal
/// Proofs", FMCAD 2013).
class Database {
public:
    /// Where a clause is stored.
    using Ref = std::uint32_t;
    static constexpr Ref none = 0;

    Database(Literal variables, run::Watch& watch);

    /// It is not yet attached. Repeated literals count once. Throws InputError if there is no room.
    Ref store(std::span<const Literal> literals, ClauseId id);

    [[nodiscard]] std::span<const Code> literals(Ref clause) const
    {
        return {words_.data() + clause + header, words_[clause]};
    }
    [[nodiscard]] ClauseId id(Ref clause) const
    {
        return static_cast<ClauseId>(words_[clause + 1] >> flag_bits);
    }
    [[nodiscard]] bool is_attached(Ref clause) const { return (words_[clause + 1] & attached) != 0; }

    /// Watches the literals that are not false, or else those that became false last. They then come first.
    void attach(Ref clause);
    void detach(Ref clause);
    void prefer(Ref clause);

    /// 1 if it is true, -1 if it is false, and otherwise 0.
    [[nodiscard]] int value(Code literal) const { return values_[literal]; }
    [[nodiscard]] Ref reason(Code literal) const { return reasons_[literal / 2]; }
    [[nodiscard]] std::uint32_t place(Code literal) const { return places_[literal / 2]; }
    [[nodiscard]] std::span<const Code> trail() const { return {trail_.data(), assigned_}; }

    void assign(Code literal, Ref reason)
    {
        values_[literal] = 1;
        values_[literal ^ 1] = -1;
        reasons_[literal / 2] = reason;
        places_[literal / 2] = assigned_;
        trail_[assigned_++] = literal;
    }

    /// Returns a clause that fails, or `none`.
    Ref propagate();

    /// To a length of the trail at which propagation had ended.
    void backtrack(std::size_t length);

private:
    /// A clause is its length, its number with these flags, and its literals.
    static constexpr std::uint32_t header = 2;
    static constexpr std::uint32_t attached = 1;
    static constexpr std::uint32_t preferred = 2;
    static constexpr unsigned flag_bits = 2;

    struct Watcher {
        /// Another of the clause's literals. If it is true, the clause need not be read.
        Code blocker;

        /// The clause, doubled, plus 1 if the blocker is its only other literal.
        std::uint32_t tagged;
    };

    std::vector<Watcher>& watchers(Ref clause, Code literal)
    {
        return watchers_[(words_[clause + 1] & preferred) != 0 ? 0 : 1][literal];
    }
    void watch(Ref clause);

    /// Visits the watchers of a literal that has become false, from `next` on. Unless they are preferred, it
    /// returns at the first that assigns anything.
    template <bool IsPreferred>
    Ref visit(Code literal, std::size_t& next);

    run::Watch& watch_;
    std::vector<std::uint32_t> words_{0};
    std::array<std::vector<std::vector<Watcher>>, 2> watchers_;
    std::vector<std::int8_t> values_;
    std::vector<Ref> reasons_;
    std::vector<std::uint32_t> places_;
    std::vector<Code> trail_;
    std::uint32_t assigned_ = 0;

    /// How much of the trail had been propagated at the last fixpoint.
    std::uint32_t settled_ = 0;
    std::vector<bool> is_listed_;
};

} // namespace gss::clausal
