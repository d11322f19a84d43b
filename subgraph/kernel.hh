#pragma once

#include "gss/bits/isa.hh"
#include "gss/run/random.hh"
#include "gss/run/watch.hh"
#include "subgraph/domains.hh"
#include "subgraph/nogoods.hh"
#include "subgraph/rows.hh"
#include "subgraph/tally.hh"

#include <bit>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

namespace gss::subgraph {

/// What one run of the constraint search leaves to the next.
struct Experience {
    /// For each vertex of the pattern, a measure of how often it has been part of a failure.
    std::vector<std::uint32_t> weights;

    Nogoods nogoods{};
    run::Random random{0};
    std::uint64_t runs = 0;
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
    /// has refuted. It does the same if `is_interrupted`, which it asks now and then, says so.
    virtual bool run(std::uint64_t failures, ValueOrder order,
                     const std::function<bool()>* is_interrupted) = 0;

    /// From within `is_interrupted`: gives away half of the first values that are left, as the experience of
    /// a search that has refuted all else. This one takes them as refuted.
    virtual std::optional<Experience> split() = 0;
};

/// How the constraint search is run.
struct Restarts {
    /// The failures before the first. A count never restarts.
    std::uint64_t unit;
    bool is_count;

    /// By Luby's sequence, from 1: 1 1 2 1 1 2 4 ...
    [[nodiscard]] std::uint64_t failures_in(std::uint64_t run) const
    {
        while (!std::has_single_bit(run + 1))
            run -= std::bit_floor(run) - 1;
        return is_count ? ConstraintSearch::to_the_end : unit * ((run + 1) / 2);
    }

    [[nodiscard]] ValueOrder order() const { return is_count ? ValueOrder::increasing : ValueOrder::biased; }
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

/// The one for the instruction set that has been chosen.
inline std::unique_ptr<ConstraintSearch> make_constraint_search(const Setting& setting)
{
    return bits::with_chosen_isa([&]<bits::Isa Target>() { return make_constraint_search<Target>(setting); });
}

} // namespace gss::subgraph
