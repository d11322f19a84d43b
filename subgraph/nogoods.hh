#pragma once

#include "subgraph/problem.hh"

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace gss::subgraph {

/// What the searches before each restart have refuted, so that none is repeated (Lecoutre and others, 2007).
///
/// A restart leaves one chain: the choices on its path, and beside each the values that had failed there.
/// Those are forbidden wherever all the earlier choices hold.
class Nogoods {
public:
    /// Starts a chain.
    void begin() { start_ = static_cast<std::uint32_t>(levels_.size()); }

    /// The chain's next level. The last has no choice, which is `no_vertex`.
    void add(Vertex a, std::span<const Vertex> refuted, Vertex choice)
    {
        if (levels_.size() == start_)
            for (const Vertex u : refuted)
                at_root_.push_back({a, u});
        else
            values_.insert(values_.end(), refuted.begin(), refuted.end());
        levels_.push_back({{a, choice}, start_, none, values_.size()});
        if (choice == no_vertex)
            return;
        heads_.resize(buckets, none);
        levels_.back().next =
            std::exchange(heads_[bucket_of({a, choice})], static_cast<std::uint32_t>(levels_.size() - 1));
    }

    void forbid(Pair pair) { at_root_.push_back(pair); }

    [[nodiscard]] std::span<const Pair> at_root() const { return at_root_; }

    /// Calls `forbid(a, values)` for all that follows from the newest pair of a mapping, until that returns
    /// false. Adds the chains that it looks at to `visits`.
    template <class Forbid>
    bool propagate(Pair newest, Images images, std::size_t& visits, const Forbid& forbid) const
    {
        const auto holds = [&](std::uint32_t i) {
            return images[levels_[i].choice.a] == levels_[i].choice.u && levels_[i].choice.u != no_vertex;
        };
        for (std::uint32_t own = heads_.empty() ? none : heads_[bucket_of(newest)]; own != none;
             own = levels_[own].next) {
            ++visits;
            if (levels_[own].choice.a != newest.a)
                continue;
            for (std::uint32_t i = levels_[own].start; holds(i); ++i)
                if (i >= own &&
                    !forbid(levels_[i + 1].choice.a,
                            std::span(values_).subspan(levels_[i].end, levels_[i + 1].end - levels_[i].end)))
                    return false;
        }
        return true;
    }

private:
    static constexpr std::uint32_t none = ~0U;
    static constexpr std::size_t buckets = 1 << 14;

    struct Level {
        Pair choice;

        /// Its chain's first level, and the next level in its bucket.
        std::uint32_t start;
        std::uint32_t next;

        /// Of its refuted values, which begin where those of the level before end.
        std::size_t end;
    };

    static std::size_t bucket_of(Pair pair) { return (pair.a * std::size_t{6151} + pair.u) % buckets; }

    std::vector<Pair> at_root_;
    std::vector<Level> levels_;
    std::vector<Vertex> values_;
    std::vector<std::uint32_t> heads_;
    std::uint32_t start_ = 0;
};

} // namespace gss::subgraph
