#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace gss::clausal {

/// As in DIMACS: a variable from 1, or its negative.
using Literal = std::int32_t;

/// As in LRAT: the formula's clauses from 1, and then the lemmas.
using ClauseId = std::int32_t;

/// Lists of numbers, one after another in memory.
class Lists {
public:
    [[nodiscard]] std::size_t size() const { return ends_.size() - 1; }
    std::span<const std::int32_t> operator[](std::size_t i) const
    {
        return {items_.data() + ends_[i], items_.data() + ends_[i + 1]};
    }

    /// Every item of every list.
    [[nodiscard]] std::span<const std::int32_t> items() const { return items_; }

    /// To the list that `close` will end.
    void push(std::int32_t item) { items_.push_back(item); }
    void close() { ends_.push_back(items_.size()); }
    [[nodiscard]] bool is_open() const { return items_.size() > ends_.back(); }

    void add(std::span<const std::int32_t> list)
    {
        items_.insert(items_.end(), list.begin(), list.end());
        close();
    }

private:
    std::vector<std::int32_t> items_;
    std::vector<std::size_t> ends_{0};
};

/// A DRAT proof.
struct Proof {
    void add(std::span<const Literal> clause, bool deletes)
    {
        clauses.add(clause);
        is_deletion.push_back(deletes);
    }

    Lists clauses;
    std::vector<bool> is_deletion;

    /// For messages: its file, and each step's line there, or in a binary one its byte.
    std::string file = "the proof";
    std::vector<std::uint64_t> places;
    bool is_binary = false;
};

/// A refutation in which every lemma is needed, and says why it holds. The last is the empty clause.
struct Trimmed {
    /// For each clause of the formula.
    std::vector<bool> is_in_core;

    Lists lemmas;

    /// For each lemma, the clauses that become unit in turn, and last one that fails. A lemma that is only
    /// RAT on its first literal has such a run for each clause that resolves with it, after that clause's
    /// negated number.
    Lists hints;
    bool has_rat = false;

    [[nodiscard]] ClauseId id_of(std::size_t lemma) const
    {
        return static_cast<ClauseId>(is_in_core.size() + 1 + lemma);
    }

    /// For each lemma: the earlier clauses that no later one cites.
    [[nodiscard]] Lists last_uses() const;
};

} // namespace gss::clausal
