#pragma once

#include "gss/bits/isa.hh"
#include "gss/run/random.hh"
#include "gss/run/watch.hh"
#include "subgraph/domains.hh"
#include "subgraph/nogoods.hh"
#include "subgraph/rows.hh"
#include "subgraph/tally.hh"

#include <cstdint>
#include <limits>
#include <memory>
#include <vector>

namespace gss::subgraph {

/// What one run of the constraint search leaves to the next.
struct Experience {
    /// For each vertex of the pattern, a measure of how often it has been part of a failure.
    std::vector<std::uint32_t> weights;

    Nogoods nogoods{};
    run::Random random{0};
};

/// What a constraint search works on.
struct Setting {
    const Problem& problem;
    const Domains& domains;
    Rows& rows;
    Experience& experience;
    Tally& tally;
    run::Watch& watch;
};

enum class ValueOrder {
    increasing,
    biased, ///< at random, in favour of high degrees
};

/// The search with domains, of which there is one for each instruction set. All take the same steps.
class ConstraintSearch {
public:
    static constexpr std::uint64_t to_the_end = std::numeric_limits<std::uint64_t>::max();

    ConstraintSearch() = default;
    ConstraintSearch(const ConstraintSearch&) = delete;
    ConstraintSearch& operator=(const ConstraintSearch&) = delete;
    virtual ~ConstraintSearch() = default;

    /// Searches from the root. True if that is over. After so many failures it gives up, and records what it
    /// has refuted.
    virtual bool run(std::uint64_t failures, ValueOrder order) = 0;
};

/// kernel.cc defines this once for each instruction set.
template <bits::Isa>
std::unique_ptr<ConstraintSearch> make_constraint_search(const Setting& setting);

template <>
std::unique_ptr<ConstraintSearch> make_constraint_search<bits::Isa::plain>(const Setting&);
template <>
std::unique_ptr<ConstraintSearch> make_constraint_search<bits::Isa::avx2>(const Setting&);
template <>
std::unique_ptr<ConstraintSearch> make_constraint_search<bits::Isa::avx512>(const Setting&);

} // namespace gss::subgraph
