#include "clausal/trimmer.hh"

#include "clausal/clause_index.hh"
#include "gss/certificate.hh"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

namespace gss::clausal {

namespace {

Literal highest_variable(const Lists& formula, const Proof& proof)
{
    Literal highest = 0;
    for (const Lists* const lists : {&formula, &proof.clauses})
        for (const Literal literal : lists->items())
            highest = std::max(highest, std::abs(literal));
    return highest;
}

template <class NameOf>
Lists renamed(const Lists& clauses, const NameOf& name_of)
{
    Lists result;
    for (std::size_t i = 0; i < clauses.size(); ++i, result.close())
        for (const Literal literal : clauses[i])
            result.push(literal < 0 ? -name_of(-literal) : name_of(literal));
    return result;
}

/// While it works, the formula's clauses and the proof's steps are numbered in their order. The units that
/// propagation finds at the top become lemmas too, numbered after those by their variable, so that no hints
/// repeat their reasons.
class Trimmer {
public:
    Trimmer(const Lists& formula, const Proof& proof, const TrimOptions& options, run::Watch& watch)
        : formula_(formula), proof_(proof), options_(options), variables_(highest_variable(formula, proof)),
          database_(variables_, watch),
          units_start_(static_cast<ClauseId>(formula.size() + proof.clauses.size())),
          is_needed_(static_cast<std::size_t>(units_start_) + static_cast<std::size_t>(variables_) + 1),
          is_seen_(code_of(variables_) / 2 + 1)
    {
    }

    Trimmed trim()
    {
        const Ref failed = go_forwards();
        top_ = database_.trail().size();
        explain(failed);
        finish_lemma({}, 0);
        while (!steps_.empty()) {
            undo(steps_.back(), steps_.size() - 1);
            steps_.pop_back();
        }
        retract(0);
        return renumbered();
    }

private:
    using Ref = Database::Ref;

    struct Step {
        /// `none` if it is ignored.
        Ref clause;

        /// The length of the trail before it.
        std::uint32_t trail;
    };

    /// Returns the clause that fails.
    Ref go_forwards()
    {
        ClauseIndex index(database_, formula_.size() + proof_.clauses.size());
        for (std::size_t i = 0; i < formula_.size(); ++i) {
            const Ref clause =
                stored_.emplace_back(database_.store(formula_[i], static_cast<ClauseId>(i + 1)));
            if (i < options_.is_free.size() && options_.is_free[i])
                database_.prefer(clause);
            index.insert(clause);
            database_.attach(clause);
        }
        for (const Ref clause : stored_)
            if (const auto own = database_.literals(clause); own.size() < 2 && !assert_unit(clause))
                return clause;
        Ref failed = database_.propagate();
        for (std::size_t i = 0; failed == Database::none && i < proof_.clauses.size(); ++i) {
            Step& step = steps_.emplace_back(
                Step{Database::none, static_cast<std::uint32_t>(database_.trail().size())});
            if (proof_.is_deletion[i]) {
                step.clause = index.take(proof_.clauses[i], [&](Ref clause) { return !is_locked(clause); });
                if (step.clause != Database::none)
                    database_.detach(step.clause);
                continue;
            }
            step.clause = stored_.emplace_back(
                database_.store(proof_.clauses[i], static_cast<ClauseId>(formula_.size() + i + 1)));
            index.insert(step.clause);
            database_.attach(step.clause);
            failed = assert_unit(step.clause) ? database_.propagate() : step.clause;
        }
        if (failed == Database::none)
            throw CertificateError(
                proof_.file +
                ": the proof ends without a conflict: it is cut short, or is not for this formula");
        return failed;
    }

    /// Of a clause that has just been attached. False if it fails.
    bool assert_unit(Ref clause)
    {
        const auto own = database_.literals(clause);
        if (own.empty() || database_.value(own[0]) < 0)
            return false;
        if (database_.value(own[0]) == 0 && (own.size() == 1 || database_.value(own[1]) < 0))
            database_.assign(own[0], clause);
        return true;
    }

    [[nodiscard]] bool is_locked(Ref clause) const
    {
        const auto own = database_.literals(clause);
        const auto is_its = [&](Code literal) {
            return database_.value(literal) > 0 && database_.reason(literal) == clause;
        };
        return own.size() < 2 || is_its(own[0]) || is_its(own[1]);
    }

    void undo(Step step, std::size_t number)
    {
        if (step.clause == Database::none)
            return;
        if (proof_.is_deletion[number])
            return database_.attach(step.clause);
        retract(step.trail);
        database_.detach(step.clause);
        if (is_needed_[static_cast<std::size_t>(database_.id(step.clause))] != 0)
            check(number, database_.id(step.clause));
    }

    /// Takes units off the top, and derives those that are needed.
    void retract(std::size_t length)
    {
        for (; top_ > length; --top_) {
            const Code unit = database_.trail()[top_ - 1];
            if (const ClauseId id = unit_id(unit);
                id > units_start_ && is_needed_[static_cast<std::size_t>(id)] != 0) {
                see(unit);
                explain(database_.reason(unit));
                finish_lemma(std::array{literal_of(unit)}, id);
            }
        }
        database_.backtrack(length);
    }

    [[nodiscard]] ClauseId unit_id(Code literal) const
    {
        const Ref reason = database_.reason(literal);
        return database_.literals(reason).size() == 1 ? database_.id(reason)
                                                      : units_start_ + static_cast<ClauseId>(literal / 2);
    }

    void check(std::size_t number, ClauseId id)
    {
        std::span<const Literal> lemma = proof_.clauses[number];
        if (refute(lemma, {})) {
            if (options_.shortens)
                lemma = shortened_;
        }
        else if (!check_rat(lemma)) {
            const std::string place = proof_.places.empty() ? ""
                                                            : (proof_.is_binary ? ": byte " : ":") +
                                                                  std::to_string(proof_.places[number]);
            throw CertificateError(proof_.file + place +
                                   ": the lemma does not follow: it is neither RUP nor RAT");
        }
        finish_lemma(lemma, id);
    }

    /// Each needed clause that resolves with it on its first literal must give a resolvent that is RUP. A
    /// check may make more clauses needed.
    bool check_rat(std::span<const Literal> lemma)
    {
        if (lemma.empty() || database_.value(code_of(lemma[0])) != 0)
            return false;
        has_rat_ = true;
        const Code resolved = code_of(-lemma[0]);
        std::vector<Ref> rivals;
        std::ranges::copy_if(stored_, std::back_inserter(rivals), [&](Ref clause) {
            return database_.is_attached(clause) &&
                   std::ranges::count(database_.literals(clause), resolved) > 0;
        });
        std::vector<std::pair<Ref, std::vector<ClauseId>>> runs;
        const auto is_needed = [&](Ref clause) {
            return is_needed_[static_cast<std::size_t>(database_.id(clause))] != 0;
        };
        for (auto next = rivals.end(); (next = std::ranges::find_if(rivals, is_needed)) != rivals.end();
             rivals.erase(next)) {
            std::vector<Literal> rest;
            for (const Code literal : database_.literals(*next))
                if (literal != resolved)
                    rest.push_back(literal_of(literal));
            if (!refute(lemma, rest))
                return false;
            runs.emplace_back(*next, std::exchange(hints_, {}));
        }
        std::ranges::sort(runs);
        for (const auto& [rival, hints] : runs) {
            hints_.push_back(-database_.id(rival));
            hints_.insert(hints_.end(), hints.begin(), hints.end());
        }
        return true;
    }

    /// Whether propagation refutes that all these literals are false. If so, it sets the hints.
    bool refute(std::span<const Literal> lemma, std::span<const Literal> more)
    {
        std::optional<Code> clash;
        for (const auto literals : {lemma, more})
            for (const Literal literal : literals) {
                const Code code = code_of(literal);
                // A literal that is false at the top will be dropped, so its unit must be cited.
                if (!options_.shortens || database_.value(code) >= 0 || database_.place(code) >= top_)
                    see(code);
                if (database_.value(code) == 0)
                    database_.assign(code ^ 1, Database::none);
                else if (database_.value(code) > 0 && (!clash || database_.place(code) >= top_))
                    clash = code;
            }
        const Ref failed = clash ? Database::none : database_.propagate();
        if (clash && database_.place(*clash) < top_)
            cite(unit_id(*clash));
        else if (failed != Database::none)
            explain(failed);
        shortened_.clear();
        std::ranges::copy_if(lemma, std::back_inserter(shortened_), [&](Literal literal) {
            return clash || (is_seen_[code_of(literal) / 2] == Seen::used &&
                             database_.place(code_of(literal)) >= top_);
        });
        forget();
        database_.backtrack(top_);
        return clash || failed != Database::none;
    }

    /// Sets the hints: the reasons that lead to this clause's failure, in the order of the trail.
    void explain(Ref failed)
    {
        std::size_t open = 0;
        const auto read = [&](Ref clause) {
            for (const Code literal : database_.literals(clause)) {
                const Seen before = std::exchange(is_seen_[literal / 2], Seen::used);
                if (before != Seen::no)
                    continue;
                seen_.push_back(literal / 2);
                if (database_.place(literal) < top_)
                    cite(unit_id(literal));
                else
                    ++open;
            }
            reasons_.push_back(clause);
        };
        read(failed);
        for (std::size_t at = database_.trail().size(); open > 0;)
            if (const Code literal = database_.trail()[--at];
                is_seen_[literal / 2] != Seen::no && database_.reason(literal) != Database::none) {
                --open;
                read(database_.reason(literal));
            }
        for (; !reasons_.empty(); reasons_.pop_back()) {
            cite(database_.id(reasons_.back()));
            database_.prefer(reasons_.back());
        }
    }

    void cite(ClauseId id)
    {
        hints_.push_back(id);
        is_needed_[static_cast<std::size_t>(id)] = 1;
    }

    /// The lemma's own literals need no reason.
    void see(Code literal)
    {
        is_seen_[literal / 2] = Seen::assumed;
        seen_.push_back(literal / 2);
    }

    void forget()
    {
        for (; !seen_.empty(); seen_.pop_back())
            is_seen_[seen_.back()] = Seen::no;
    }

    void finish_lemma(std::span<const Literal> literals, ClauseId id)
    {
        forget();
        backwards_.lemmas.add(literals);
        backwards_.hints.add(hints_);
        hints_.clear();
        ids_.push_back(id);
    }

    [[nodiscard]] Trimmed renumbered() const
    {
        Trimmed trimmed{.is_in_core = {is_needed_.begin() + 1,
                                       is_needed_.begin() + 1 + static_cast<std::ptrdiff_t>(formula_.size())},
                        .lemmas = {},
                        .hints = {},
                        .has_rat = has_rat_};
        std::vector<ClauseId> numbers(is_needed_.size());
        std::iota(numbers.begin(), numbers.end(), 0);
        for (std::size_t i = ids_.size(); i-- > 0; trimmed.hints.close()) {
            numbers[static_cast<std::size_t>(ids_[i])] = trimmed.id_of(trimmed.lemmas.size());
            trimmed.lemmas.add(backwards_.lemmas[i]);
            for (const ClauseId hint : backwards_.hints[i])
                trimmed.hints.push((hint < 0 ? -1 : 1) * numbers[static_cast<std::size_t>(std::abs(hint))]);
        }
        return trimmed;
    }

    enum class Seen : std::uint8_t { no, assumed, used };

    const Lists& formula_;
    const Proof& proof_;
    const TrimOptions& options_;
    Literal variables_;
    Database database_;
    std::vector<Ref> stored_;
    std::vector<Step> steps_;

    /// How much of the trail holds whatever is assumed.
    std::size_t top_ = 0;

    ClauseId units_start_;
    std::vector<std::uint8_t> is_needed_;
    std::vector<Seen> is_seen_;
    std::vector<std::uint32_t> seen_;
    std::vector<Ref> reasons_;
    std::vector<ClauseId> hints_;
    std::vector<Literal> shortened_;

    /// The lemmas that are needed, last first, and their numbers.
    Trimmed backwards_;
    std::vector<ClauseId> ids_;
    bool has_rat_ = false;
};

} // namespace

Trimmed trim(const Lists& formula, const Proof& proof, const TrimOptions& options, run::Watch& watch)
{
    const std::size_t literals = formula.items().size() + proof.clauses.items().size();
    if (static_cast<std::size_t>(highest_variable(formula, proof)) <= literals)
        return Trimmer(formula, proof, options, watch).trim();

    // Memory is set aside for every variable up to the highest, so the gaps are closed.
    std::vector<Literal> variables{0};
    for (const Lists* const lists : {&formula, &proof.clauses})
        for (const Literal literal : lists->items())
            variables.push_back(std::abs(literal));
    std::ranges::sort(variables);
    variables.erase(std::ranges::unique(variables).begin(), variables.end());
    const auto rank = [&](Literal variable) {
        return static_cast<Literal>(std::ranges::lower_bound(variables, variable) - variables.begin());
    };
    Proof dense = proof;
    dense.clauses = renamed(proof.clauses, rank);
    Trimmed trimmed = Trimmer(renamed(formula, rank), dense, options, watch).trim();
    trimmed.lemmas =
        renamed(trimmed.lemmas, [&](Literal place) { return variables[static_cast<std::size_t>(place)]; });
    return trimmed;
}

} // namespace gss::clausal
