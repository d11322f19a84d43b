#pragma once

#include "gss/io/sink.hh"
#include "gss/io/text.hh"
#include "gss/proof/conclusion.hh"
#include "gss/proof/derivation.hh"
#include "gss/proof/terms.hh"
#include "gss/run/watch.hh"

#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace gss::proof {

/// The rule that logs a counted solution, on one line and without its end.
void write_counted_solution(io::Text& text, std::span<const Literal> assignment);

/// The rule that deletes a core constraint, which propagation from another implies. It is one line, without
/// its end.
void write_core_deletion(io::Text& text, ConstraintId id, ConstraintId reason);

/// Writes a proof in version 3.0 of VeriPB's format, in memory that does not grow with its length.
class ProofLog {
public:
    ProofLog(io::Sink& sink, std::uint64_t model_constraints, bool verbose, run::Watch& watch);

    /// A solution, given as a value for every variable of a model that has no objective.
    void solution(std::span<const Literal> assignment);

    /// A solution of a model that has an objective. Returns the constraint that asks for a better one.
    ConstraintId improving_solution(std::span<const Literal> assignment);

    /// A solution that is counted. Returns the core constraint that excludes it, and nothing else.
    ConstraintId counted_solution(std::span<const Literal> assignment);

    /// Logs a derivation that leaves one constraint, and clears it.
    ConstraintId derive(Derivation& derivation);

    /// Logs the end of a derivation, from `start` on, as a lemma, and cites the lemma in its place.
    ConstraintId extract_lemma(Derivation& derivation, Derivation::Mark start);

    /// A clause whose negation makes the hints, taken in order, propagate to a conflict.
    ConstraintId propagate(std::span<const Literal> clause, std::span<const ConstraintId> hints);

    /// Unless a literal of `unless` is true, all of `consequences` are, because the hints propagate them.
    ConstraintId propagate_all(std::span<const Literal> unless, std::span<const Literal> consequences,
                               std::span<const ConstraintId> hints);

    /// Starts a proof by contradiction that at least `count` of the literals are true. Returns its premise.
    ConstraintId suppose_fewer_than(std::uint64_t count, std::span<const Literal> literals);

    /// Ends it, and returns what it has shown. Nothing that was derived within it may be cited any more.
    ConstraintId end_supposition(ConstraintId contradiction);

    struct Disjunction {
        /// The variable, times the number of parts, is at least their sum.
        ConstraintId covers_parts;

        /// If it is true, so is a part.
        ConstraintId needs_part;
    };

    /// Makes a fresh variable stand for "one of these is true".
    Disjunction define(Variable fresh, std::span<const Variable> parts);

    /// From now on, of two solutions that are as good, the one with the greater sum of these terms is
    /// preferred. Nothing may have been derived yet.
    void prefer_greater(std::span<const Term> terms);

    /// The terms add up to at least `degree`, without loss: where they fall short by some amount, swapping
    /// the values of those pairs of variables gives a solution whose preferred sum is greater by that amount.
    ConstraintId break_symmetry(std::span<const Term> terms, std::uint64_t degree,
                                std::span<const std::pair<Variable, Variable>> swaps);

    /// The terms add up to at least `degree`, without loss: a solution where they do not gives one that is as
    /// good, if the first variable of each pair takes the value of the second.
    ConstraintId without_loss(std::span<const Term> terms, std::uint64_t degree,
                              std::span<const std::pair<Variable, Variable>> witness);

    /// Lets the checker rely on this constraint when it checks that a core constraint may be deleted.
    void move_to_core(ConstraintId id) { text_ << "core id " << id << ";\n"; }

    /// Deletes a core constraint that follows from that other one by propagation. Given the reason, the
    /// checker does not have to index all constraints.
    void delete_from_core(ConstraintId id, ConstraintId reason);

    /// No derivation that is begun from now on cites this constraint.
    void retire(ConstraintId id) { retired_.push_back(id); }

    /// Lets the checker free retired constraints. No derivation may be under way.
    void sweep();

    /// The same, however few they are.
    void sweep_now();

    /// Deletes the retired constraints, and all from `first` to before `end`.
    void delete_range(ConstraintId first, ConstraintId end);

    /// What the next constraint will be called.
    [[nodiscard]] ConstraintId next_id() const { return ConstraintId{last_id_ + 1}; }

    /// Reports the work of building a derivation, since a long one must be stoppable too.
    void spend(run::Work work) { watch_.spend(work); }

    /// Comments are written only to a verbose proof.
    [[nodiscard]] bool verbose() const { return verbose_; }
    void comment(std::string_view line);

    /// Ends the proof. `reason` is the contradiction, or the lower bound, where the conclusion needs one.
    void conclude(const Conclusion& conclusion, ConstraintId reason = ConstraintId::none);

private:
    ConstraintId end_with_hints(std::span<const ConstraintId> hints);
    ConstraintId end_constraint();
    void flush();

    io::Sink& sink_;
    run::Watch& watch_;
    io::Text text_;
    std::vector<ConstraintId> retired_;
    std::uint64_t last_id_;
    std::uint64_t bytes_ = 0;
    bool verbose_;
};

} // namespace gss::proof
