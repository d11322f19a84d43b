#pragma once

#include "mcs/problem.hh"

#include <cstdint>
#include <span>
#include <vector>

namespace gss::mcs {

/// The most pairs that have been mapped together so far.
class Incumbent {
public:
    void offer(std::span<const Pair> pairs)
    {
        if (pairs.size() > pairs_.size())
            pairs_.assign(pairs.begin(), pairs.end());
    }

    void clear() { pairs_.clear(); }

    [[nodiscard]] std::span<const Pair> pairs() const { return pairs_; }
    [[nodiscard]] std::size_t size() const { return pairs_.size(); }
    [[nodiscard]] std::int64_t score() const { return std::ssize(pairs_); }

private:
    std::vector<Pair> pairs_;
};

} // namespace gss::mcs
