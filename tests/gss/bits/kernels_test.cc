// Compiled once for each instruction set. Boost's dynamic bit set is the reference.

#include "gss/bits/bit_set.hh"
#include "gss/bits/census.hh"
#include "gss/bits/counters.hh"
#include "gss/bits/isa.hh"
#include "gss/bits/lanes.hh"
#include "gss/bits/submatrix.hh"
#include "gss/run/random.hh"

#include <boost/dynamic_bitset.hpp>
#include <gtest/gtest.h>

#include <numeric>
#include <vector>

GSS_BEGIN_TARGET
namespace gss::bits::inline GSS_TARGET {

namespace {

using Reference = boost::dynamic_bitset<>;

/// One assertion in one place keeps these templates quick to compile.
[[gnu::noinline]] void expect(bool holds, const char* what, unsigned width)
{
    EXPECT_TRUE(holds) << what << ", at a width of " << width;
}

template <unsigned W>
[[gnu::noinline]] Reference plain_copy(const BitSet<W>& set)
{
    return Reference(std::begin(set.words), std::end(set.words));
}

template <unsigned W>
[[gnu::noinline]] BitSet<W> random_set(run::Random& random, double density)
{
    BitSet<W> set{};
    for (unsigned x = 0; x < BitSet<W>::capacity; ++x)
        set.words[x / word_bits] |= static_cast<Word>(random.chance(density)) << (x % word_bits);
    return set;
}

template <unsigned W>
void check_sets()
{
    run::Random random(W);
    for (const double density : {0.0, 0.002, 0.02, 0.5, 0.98, 1.0}) {
        BitSet<W> a = random_set<W>(random, density);
        const BitSet<W> b = random_set<W>(random, 0.3);
        Reference ra = plain_copy(a);
        const Reference rb = plain_copy(b);
        expect(plain_copy(a & b) == (ra & rb) && plain_copy(a | b) == (ra | rb), "and, or", W);
        expect(plain_copy(a ^ b) == (ra ^ rb) && plain_copy(a - b) == (ra - rb), "xor, minus", W);
        expect(plain_copy(~a) == ~ra, "not", W);
        expect(a.size() == ra.count() && a.count_common(b) == (ra & rb).count(), "counting", W);
        expect(a.any() == ra.any() && a.intersects(b) == ra.intersects(rb), "emptiness", W);

        std::vector<unsigned> members;
        a.for_each([&](unsigned x) { members.push_back(x); });
        unsigned rank = 0;
        for (auto x = ra.find_first(); x != Reference::npos; x = ra.find_next(x), ++rank)
            expect(members.at(rank) == x && a.ranked(rank) == x && a.contains(members[rank]),
                   "members in order", W);
        expect(rank == members.size() &&
                   (rank == 0 || (a.first() == members.front() && a.last() == members.back())),
               "the ends", W);

        const unsigned x = random.below(BitSet<W>::capacity);
        a.insert(x);
        expect(plain_copy(a) == ra.set(x), "insert", W);
        a.erase(x);
        expect(plain_copy(a) == ra.reset(x), "erase", W);
    }
    for (unsigned end = 0; end <= BitSet<W>::capacity; ++end)
        expect(plain_copy(BitSet<W>::below(end)) == Reference(BitSet<W>::capacity).set(0, end, true), "below",
               W);
}

template <unsigned W>
void check_counters()
{
    run::Random random(W);
    Counters<W> counters;
    counters.reset(0);
    std::vector<unsigned> counts(BitSet<W>::capacity);
    std::vector<BitSet<W>> added;
    for (unsigned step = 0; step < 60; ++step) {
        const bool up = added.empty() || random.chance(0.7);
        if (up) {
            added.push_back(random_set<W>(random, 0.4));
            counters.make_room(static_cast<unsigned>(added.size()));
            counters.increment(added.back());
        }
        else
            counters.decrement(added.back());
        added.back().for_each([&](unsigned x) { counts[x] += up ? 1 : ~0U; });
        if (!up)
            added.pop_back();

        const unsigned most = *std::ranges::max_element(counts);
        const BitSet<W> greatest = counters.greatest(BitSet<W>::below(BitSet<W>::capacity));
        const BitSet<W> above_one = counters.above_one();
        for (unsigned x = 0; x < counts.size(); ++x)
            expect(greatest.contains(x) == (counts[x] == most) && above_one.contains(x) == (counts[x] > 1) &&
                       counters.odd().contains(x) == (counts[x] % 2 == 1),
                   "counts", W);
    }
}

template <unsigned From, unsigned To>
void check_submatrix()
{
    constexpr unsigned size = BitSet<From>::capacity;
    run::Random random(From + To);
    std::vector<BitSet<From>> matrix(size, BitSet<From>{});
    for (unsigned i = 0; i < size; ++i)
        for (unsigned j = 0; j < i; ++j)
            if (random.chance(0.5)) {
                matrix[i].insert(j);
                matrix[j].insert(i);
            }
    run::Watch unlimited;
    std::vector<Position> order(size);
    std::iota(order.begin(), order.end(), 0);
    for (const unsigned count : {1U, 31U, 33U, 64U, BitSet<To>::capacity - 63, BitSet<To>::capacity}) {
        random.shuffle(std::span(order));
        std::vector<BitSet<To>> copy(count, BitSet<To>::below(BitSet<To>::capacity));
        copy_submatrix(matrix.data(), std::span(order).first(count), copy.data(), unlimited);
        bool same = true;
        for (unsigned i = 0; i < count; ++i)
            for (unsigned j = 0; j < BitSet<To>::capacity; ++j)
                same = same && copy[i].contains(j) == (j < count && matrix[order[i]].contains(order[j]));
        expect(same, "the copy", From);
    }
}

template <unsigned W, class Census>
void check_census(unsigned count)
{
    run::Random random(count);
    std::vector<BitSet<W>> sets(count, BitSet<W>{});
    for (unsigned x = 0; x < BitSet<W>::capacity; ++x)
        sets[x < count ? x : random.below(count)].insert(x);
    Census census(BitSet<W>::capacity);
    census.clear();
    for (const BitSet<W>& set : sets)
        census.append(set);
    for (int round = 0; round < 2; ++round) {
        census.revive();
        for (BitSet<W> alive = BitSet<W>::below(BitSet<W>::capacity); alive.any();) {
            const BitSet<W> killed = alive & random_set<W>(random, 0.3);
            alive -= killed;
            census.kill(killed, alive);
            for (unsigned s = 0; s < count; ++s) {
                const auto left = (plain_copy(sets[s]) & plain_copy(alive)).count();
                expect(census.empty().contains(s) == (left == 0) && census.unit().contains(s) == (left == 1),
                       "the census", W);
            }
        }
    }
}

template <unsigned N>
void check_lanes()
{
    run::Random random(N);
    Lanes<N> sums{};
    std::vector<unsigned> expected(N);
    for (unsigned round = 0; round < 4; ++round) {
        const auto cap = static_cast<std::uint8_t>(random.below(32));
        Lanes<N> terms{};
        for (unsigned x = 0; x < N; ++x) {
            terms[x] = static_cast<std::uint8_t>(random.below(32));
            expected[x] += terms[x] + std::min(terms[x], cap);
        }
        sums += terms;
        sums.add_capped(terms, cap);
    }
    for (const unsigned least : {0U, 100U, 128U, 255U}) {
        const SetBelow<N> found = sums.at_least(static_cast<std::uint8_t>(least));
        for (unsigned x = 0; x < SetBelow<N>::capacity; ++x)
            expect(found.contains(x) == (x < N && expected[x] >= least) && (x >= N || sums[x] == expected[x]),
                   "lanes", N);
    }
}

void check_all_lanes()
{
    check_lanes<32>();
    check_lanes<64>();
    check_lanes<256>();
}

void check_all_sets()
{
    check_sets<1>();
    check_sets<2>();
    check_sets<4>();
    check_sets<16>();
    check_sets<64>();
}

void check_all_counters()
{
    check_counters<1>();
    check_counters<8>();
}

void check_all_submatrices()
{
    check_submatrix<1, 1>();
    check_submatrix<4, 2>();
    check_submatrix<8, 8>();
    check_submatrix<16, 4>();
    check_submatrix<64, 16>();
}

void check_all_censuses()
{
    for (const unsigned count : {1U, 7U, 9U, 63U, 64U})
        check_census<1, LaneCensus<1>>(count);
    for (const unsigned count : {3U, 64U, 65U, 128U})
        check_census<4, LaneCensus<4>>(count);
    for (const unsigned count : {1U, 65U, 200U})
        check_census<4, CountingCensus<4>>(count);
}

} // namespace

} // namespace gss::bits::inline GSS_TARGET
GSS_END_TARGET

namespace gss::bits {

namespace {

void run_if_supported(void (*check)())
{
    if (best_isa() < Isa::GSS_TARGET)
        GTEST_SKIP() << "this processor cannot run these instructions";
    check();
}

} // namespace

// The extra step lets GSS_TARGET expand.
#define KERNEL_TEST(target, name) TEST(target, name)

KERNEL_TEST(GSS_TARGET, SetsAgreeWithBoost)
{
    run_if_supported(check_all_sets);
}

KERNEL_TEST(GSS_TARGET, LanesAgreeWithIntegers)
{
    run_if_supported(check_all_lanes);
}

KERNEL_TEST(GSS_TARGET, CountersAgreeWithIntegers)
{
    run_if_supported(check_all_counters);
}

KERNEL_TEST(GSS_TARGET, ASubmatrixHoldsTheChosenRowsAndColumns)
{
    run_if_supported(check_all_submatrices);
}

KERNEL_TEST(GSS_TARGET, ACensusFindsTheEmptyAndUnitSets)
{
    run_if_supported(check_all_censuses);
}

} // namespace gss::bits
