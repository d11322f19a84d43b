#pragma once

#include "gss/limits.hh"

#include <chrono>
#include <cstdint>
#include <limits>

namespace gss::run {

/// Thrown by a Watch, and caught by the function that made it.
struct Stopped {};

/// Effort, in units of roughly a nanosecond. Schedules count it instead of time, so that a run repeats
/// exactly.
using Work = std::int64_t;

/// Holds a computation to its limits. Every long loop reports its work here.
class Watch {
public:
    /// Never stops.
    Watch() = default;

    /// The time runs from now.
    explicit Watch(const Limits& limits);

    /// A watch for the work that follows a stop: it has no deadline, and heeds only `StopRequest::abandon`.
    static Watch until_abandoned(const Limits& limits);

    /// One with the same deadline and requests, that has spent nothing.
    [[nodiscard]] Watch anew() const;

    /// It also stops at that request.
    void heed(const StopRequest& request) { other_stop_ = &request; }

    /// It also stops once it has spent more than this in all.
    void allow(Work work) { allowance_ = work; }

    /// Throws Stopped soon after a limit is reached.
    void spend(Work work)
    {
        spent_ += work;
        if (spent_ >= next_check_) [[unlikely]]
            check();
    }

    /// Throws Stopped if a limit has been reached.
    void check();

    [[nodiscard]] Work spent() const { return spent_; }

private:
    Work spent_ = 0;
    Work next_check_ = 0;
    Work allowance_ = std::numeric_limits<Work>::max();
    Limits limits_;
    const StopRequest* other_stop_ = nullptr;
    std::chrono::steady_clock::time_point start_;
    bool until_abandoned_ = false;
};

/// Does the work. False if a watch stopped it.
template <class Task>
bool completes(const Task& task)
{
    try {
        task();
        return true;
    }
    catch (const Stopped&) {
        return false;
    }
}

} // namespace gss::run
