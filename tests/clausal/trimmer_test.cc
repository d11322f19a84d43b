#include "clausal/sat.hh"
#include "clausal/shuffle.hh"
#include "clausal/trimmer.hh"
#include "gss/certificate.hh"
#include "tests/support/sweep.hh"

#include <algorithm>
#include <map>
#include <set>

namespace gss::test::drat {

namespace {

using clausal::Lists;
using Clause = std::vector<clausal::Literal>;
using Falsified = std::set<clausal::Literal>;

/// Whether the hints, up to the first negative one, are each unit and end in a conflict.
bool hints_refute(Falsified falsified, std::span<const clausal::ClauseId> hints,
                  const std::map<clausal::ClauseId, Clause>& live)
{
    for (const clausal::ClauseId hint : hints) {
        if (hint < 0)
            break;
        Falsified open(live.at(hint).begin(), live.at(hint).end());
        std::erase_if(open, [&](clausal::Literal literal) { return falsified.contains(literal); });
        if (open.size() != 1)
            return open.empty();
        if (!falsified.insert(-*open.begin()).second)
            return false;
    }
    return std::ranges::any_of(falsified,
                               [&](clausal::Literal literal) { return falsified.contains(-literal); });
}

/// A strict checker of LRAT, from its definition.
bool is_refutation(const Lists& formula, const clausal::Trimmed& trimmed)
{
    std::map<clausal::ClauseId, Clause> live;
    for (std::size_t i = 0; i < formula.size(); ++i)
        if (trimmed.is_in_core[i])
            live[static_cast<clausal::ClauseId>(i + 1)].assign(formula[i].begin(), formula[i].end());
    const Lists last_uses = trimmed.last_uses();
    for (std::size_t i = 0; i < trimmed.lemmas.size(); ++i) {
        const Clause lemma(trimmed.lemmas[i].begin(), trimmed.lemmas[i].end());
        const auto hints = trimmed.hints[i];
        const auto resolves = [&](const auto& entry) {
            if (std::ranges::count(entry.second, -lemma[0]) == 0)
                return true;
            Falsified both(entry.second.begin(), entry.second.end());
            both.erase(-lemma[0]);
            both.insert(lemma.begin(), lemma.end());
            const auto run = std::ranges::find(hints, -entry.first);
            return run != hints.end() && hints_refute(both, {run + 1, hints.end()}, live);
        };
        if (!hints_refute({lemma.begin(), lemma.end()}, hints, live) &&
            (lemma.empty() || !std::ranges::all_of(live, resolves)))
            return false;
        live[trimmed.id_of(i)] = lemma;
        for (const clausal::ClauseId id : last_uses[i])
            live.erase(id);
    }
    return trimmed.lemmas[trimmed.lemmas.size() - 1].empty();
}

Clause random_clause(std::uint32_t variables, std::uint32_t length, run::Random& random)
{
    Clause clause(length);
    for (clausal::Literal& literal : clause)
        literal = static_cast<clausal::Literal>(1 + random.below(variables)) * (random.chance(0.5) ? 1 : -1);
    return clause;
}

Lists lists_of(std::initializer_list<Clause> clauses)
{
    Lists lists;
    for (const Clause& clause : clauses)
        lists.add(clause);
    return lists;
}

} // namespace

TEST(Trimmer, TheHintsOfASolversProofHoldAndSoDoThoseOfItsShuffles)
{
    unsigned refuted = 0;
    sweep_seeds(150, [&](unsigned seed) {
        run::Random random(seed);
        run::Watch watch;
        const std::uint32_t variables = 5 + random.below(seed % 10 == 0 ? 150 : 60);
        Lists formula;
        while (formula.size() < 5 * variables)
            formula.add(random_clause(variables, random.chance(0.02) ? 1 + random.below(4) : 3, random));
        clausal::SatResult result;
        clausal::solve(formula, {.seed = seed, .keeps_proof = true}, result, watch);
        if (result.is_satisfiable == true)
            return;
        ++refuted;
        const clausal::Trimmed trimmed = clausal::trim(formula, result.proof, {}, watch);
        EXPECT_TRUE(is_refutation(formula, trimmed));
        const clausal::Trimmed shortened = clausal::trim(formula, result.proof, {.shortens = true}, watch);
        EXPECT_TRUE(is_refutation(
            formula, clausal::trim(formula, shuffled(shortened, random.below(5), random), {}, watch)));
    });
    EXPECT_GT(refuted * stride(), 100U);
}

TEST(Trimmer, ALemmaThatAUnitShortensStaysAfterThatUnit)
{
    run::Watch watch;
    const Lists formula = lists_of(
        {{1, 2}, {1, -2}, {-1, 3, 4}, {-1, 3, -4}, {-3, 5, 6}, {-3, 5, -6}, {-3, -5, -1, 7}, {-3, -5, -7}});
    clausal::Proof proof;
    for (const Clause& lemma : {Clause{1}, Clause{-1, 3}, Clause{5}})
        proof.add(lemma, false);
    const clausal::Trimmed shortened = clausal::trim(formula, proof, {.shortens = true}, watch);
    run::Random random(1);
    for (int round = 0; round < 20; ++round)
        EXPECT_TRUE(
            is_refutation(formula, clausal::trim(formula, shuffled(shortened, 0, random), {}, watch)));
}

TEST(Trimmer, HighVariablesKeepTheirNames)
{
    constexpr clausal::Literal high = 100'000'000;
    run::Watch watch;
    const Lists formula = lists_of({{7, high}, {-7, high}, {7, -high}, {-7, -high}});
    clausal::Proof proof;
    proof.add(Clause{-high}, false);
    const clausal::Trimmed trimmed = clausal::trim(formula, proof, {}, watch);
    EXPECT_TRUE(is_refutation(formula, trimmed));
    EXPECT_EQ(trimmed.lemmas[0][0], -high);
}

TEST(Trimmer, RandomStepsPassOnlyIfTheyRefuteTheFormula)
{
    unsigned accepted = 0;
    unsigned with_rat = 0;
    unsigned refused = 0;
    sweep_seeds(20'000, [&](unsigned seed) {
        run::Random random(seed);
        run::Watch watch;
        Lists formula;
        for (std::uint32_t left = 6 + random.below(12); left > 0; --left)
            formula.add(random_clause(4, 2 + random.below(2), random));
        clausal::Proof proof;
        for (std::uint32_t left = random.below(10); left > 0; --left)
            if (random.chance(0.15))
                proof.add(formula[random.below(static_cast<std::uint32_t>(formula.size()))], true);
            else
                proof.add(random_clause(5, 1 + random.below(2), random), false);
        try {
            const clausal::Trimmed trimmed = clausal::trim(formula, proof, {}, watch);
            EXPECT_TRUE(is_refutation(formula, trimmed)) << "seed " << seed;
            ++(trimmed.has_rat ? with_rat : accepted);
        }
        catch (const CertificateError&) {
            ++refused;
        }
    });
    EXPECT_GT(std::min({accepted, with_rat, refused}) * stride(), 20U);
}

TEST(Trimmer, ADeletedClauseIsGoneAndAnUnusedLemmaIsNotChecked)
{
    run::Watch watch;
    const Lists formula = lists_of({{1, 2}, {-1, 2}, {1, -2}, {-1, -2}, {3, 4}});
    clausal::Proof proof;
    proof.add(Clause{-3}, false);
    proof.add(Clause{2}, false);
    const clausal::Trimmed trimmed = clausal::trim(formula, proof, {}, watch);
    EXPECT_EQ(trimmed.is_in_core, (std::vector{true, true, true, true, false}));

    clausal::Proof deleting;
    deleting.add(Clause{2, -1}, true);
    deleting.add(Clause{2}, false);
    EXPECT_THROW(clausal::trim(formula, deleting, {}, watch), CertificateError);
}

} // namespace gss::test::drat
