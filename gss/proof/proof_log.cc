#include "gss/proof/proof_log.hh"

#include "gss/run/monitor.hh"

namespace gss::proof {

namespace {

void write_solution(io::Text& text, std::string_view rule, std::span<const Literal> assignment)
{
    text << rule << " ";
    std::string_view separator;
    for (const Literal literal : assignment) {
        text << separator << literal;
        separator = " ";
    }
}

} // namespace

void write_counted_solution(io::Text& text, std::span<const Literal> assignment)
{
    write_solution(text, "solx", assignment);
}

void write_core_deletion(io::Text& text, ConstraintId id, ConstraintId reason)
{
    text << "delc " << id << " : : subproof rup >= 1 : -1 " << reason << "; qed : -1";
}

ProofLog::ProofLog(io::Sink& sink, std::uint64_t model_constraints, bool verbose, run::Watch& watch)
    : sink_(sink), watch_(watch), last_id_(model_constraints), verbose_(verbose)
{
    text_ << start_of_proof << "\nf " << model_constraints << ";\n";
}

void ProofLog::solution(std::span<const Literal> assignment)
{
    write_solution(text_, "sol", assignment);
    text_ << ";\n";
}

ConstraintId ProofLog::improving_solution(std::span<const Literal> assignment)
{
    write_solution(text_, "soli", assignment);
    return end_constraint();
}

ConstraintId ProofLog::counted_solution(std::span<const Literal> assignment)
{
    write_counted_solution(text_, assignment);
    return end_constraint();
}

ConstraintId ProofLog::derive(Derivation& derivation)
{
    text_ << "pol" << derivation.text_.view();
    derivation.clear();
    return end_constraint();
}

ConstraintId ProofLog::extract_lemma(Derivation& derivation, Derivation::Mark start)
{
    text_ << "pol" << derivation.text_.view().substr(static_cast<std::size_t>(start));
    derivation.text_.truncate(static_cast<std::size_t>(start));
    const ConstraintId lemma = end_constraint();
    derivation.push(lemma);
    return lemma;
}

ConstraintId ProofLog::propagate(std::span<const Literal> clause, std::span<const ConstraintId> hints)
{
    text_ << "rup";
    for (const Literal literal : clause)
        text_ << " 1 " << literal;
    text_ << " >= 1";
    return end_with_hints(hints);
}

ConstraintId ProofLog::propagate_all(std::span<const Literal> unless, std::span<const Literal> consequences,
                                     std::span<const ConstraintId> hints)
{
    text_ << "rup";
    for (const Literal literal : unless)
        text_ << " " << consequences.size() << " " << literal;
    for (const Literal literal : consequences)
        text_ << " 1 " << literal;
    text_ << " >= " << consequences.size();
    return end_with_hints(hints);
}

ConstraintId ProofLog::suppose_fewer_than(std::uint64_t count, std::span<const Literal> literals)
{
    text_ << "pbc";
    for (const Literal literal : literals)
        text_ << " 1 " << literal;
    text_ << " >= " << count << " : subproof\n";
    return ConstraintId{++last_id_};
}

ConstraintId ProofLog::end_supposition(ConstraintId contradiction)
{
    text_ << "qed pbc : " << contradiction;
    return end_constraint();
}

ProofLog::Disjunction ProofLog::define(Variable fresh, std::span<const Variable> parts)
{
    text_ << "red " << parts.size() << " " << fresh;
    for (const Variable part : parts)
        text_ << " 1 " << is_false(part);
    text_ << " >= " << parts.size() << " : " << fresh << " 1";
    const ConstraintId covers_parts = end_constraint();

    text_ << "red 1 " << is_false(fresh);
    for (const Variable part : parts)
        text_ << " 1 " << part;
    text_ << " >= 1 : " << fresh << " 0";
    return {covers_parts, end_constraint()};
}

void ProofLog::prefer_greater(std::span<const Term> terms)
{
    const auto list = [&](std::string_view role, std::string_view letter) {
        text_ << role;
        for (std::size_t i = 1; i <= terms.size(); ++i)
            text_ << " " << letter << i;
        text_ << ";\n";
    };
    text_ << "def_order greater\nvars\n";
    list("left", "u");
    list("right", "v");
    text_ << "end vars;\ndef\n";
    std::uint64_t total = 0;
    for (std::size_t i = 1; i <= terms.size(); ++i) {
        const std::uint64_t weight = terms[i - 1].coefficient;
        text_ << weight << " u" << i << " " << weight << " ~v" << i << " ";
        total += weight;
    }
    text_ << ">= " << total << ";\nend def;\ntransitivity\nvars\n";
    list("fresh_right", "w");
    text_ << "end vars;\nproof\nproofgoal #1\npol 1 2 + -1 +;\nqed #1 : -1;\nqed proof;\n"
             "end transitivity;\nend def_order;\nload_order greater";
    for (const Term& term : terms)
        text_ << " " << term.literal;
    text_ << ";\n";
}

ConstraintId ProofLog::break_symmetry(std::span<const Term> terms, std::uint64_t degree,
                                      std::span<const std::pair<Variable, Variable>> swaps)
{
    text_ << "dom";
    for (const Term& term : terms)
        text_ << " " << term.coefficient << " " << term.literal;
    text_ << " >= " << degree << " :";
    for (const auto& [one, other] : swaps)
        text_ << " " << one << " " << other << " " << other << " " << one;
    text_ << " : subproof\n";

    // The image is no worse, and the original is not as good. Each goal, negated, contradicts the shortfall.
    const ConstraintId shortfall{++last_id_};
    for (const std::string_view goal : {"#1", "#2"}) {
        text_ << "proofgoal " << goal << "\npol -1 " << shortfall << " +;\nqed " << goal << " : -1;\n";
        last_id_ += 2;
    }
    text_ << "qed dom";
    return end_constraint();
}

ConstraintId ProofLog::without_loss(std::span<const Term> terms, std::uint64_t degree,
                                    std::span<const std::pair<Variable, Variable>> witness)
{
    text_ << "red";
    for (const Term& term : terms)
        text_ << " " << term.coefficient << " " << term.literal;
    text_ << " >= " << degree << " :";
    for (const auto& [variable, image] : witness)
        text_ << " " << variable << " " << image;
    return end_constraint();
}

void ProofLog::delete_from_core(ConstraintId id, ConstraintId reason)
{
    write_core_deletion(text_, id, reason);
    ++last_id_; // the negation, and then the contradiction
    end_constraint();
}

void ProofLog::sweep()
{
    // One rule for many spares the checker work; few enough that what they free is still in its cache.
    constexpr std::size_t batch = 32;
    if (retired_.size() >= batch)
        sweep_now();
}

void ProofLog::delete_range(ConstraintId first, ConstraintId end)
{
    sweep_now();
    text_ << "del range " << first << " " << end << ";\n";
}

void ProofLog::sweep_now()
{
    if (retired_.empty())
        return;
    text_ << "del id";
    for (const ConstraintId id : retired_)
        text_ << " " << id;
    text_ << ";\n";
    retired_.clear();
}

void ProofLog::comment(std::string_view line)
{
    if (verbose_)
        text_ << "% " << io::excerpt(line, line.size()) << "\n";
}

void ProofLog::conclude(const Conclusion& conclusion, ConstraintId reason)
{
    text_ << no_output << "\nconclusion ";
    switch (conclusion.kind) {
    case Conclusion::Kind::satisfiable:
        text_ << "SAT";
        break;
    case Conclusion::Kind::unsatisfiable:
        text_ << "UNSAT : " << reason;
        break;
    case Conclusion::Kind::bounds:
        text_ << "BOUNDS " << conclusion.lower << " : " << reason << " " << conclusion.upper;
        break;
    }
    text_ << ";\n" << end_of_proof << "\n";
    flush();
}

ConstraintId ProofLog::end_with_hints(std::span<const ConstraintId> hints)
{
    text_ << " :";
    for (const ConstraintId hint : hints)
        text_ << " " << hint;
    return end_constraint();
}

ConstraintId ProofLog::end_constraint()
{
    text_ << ";\n";
    if (text_.size() >= io::Sink::block_size) {
        flush();
        watch_.check();
    }
    return ConstraintId{++last_id_};
}

void ProofLog::flush()
{
    sink_.write(text_.view());
    run::Monitor::set_proof_bytes(bytes_ += text_.size());
    text_.clear();
}

} // namespace gss::proof
