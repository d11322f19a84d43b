#pragma once

// Progress. Nothing is pushed from a search: when a report is due, the calling thread reads the gauges of the
// functions that it is in. So an unheard run pays nothing, and no gauge needs a lock.

#include "gss/progress.hh"
#include "gss/run/watch.hh"

#include <chrono>
#include <functional>
#include <utility>

namespace gss::run {

class Gauge;

/// Reports on one call of the library. For as long as it lives, it is the monitor of the thread that made it.
class Monitor {
public:
    /// How often a thread that waits should poll.
    static constexpr std::chrono::milliseconds patience{20};

    explicit Monitor(const OnProgress& listener);
    Monitor(const Monitor&) = delete;
    Monitor& operator=(const Monitor&) = delete;
    ~Monitor();

    /// From now on, each poll at which the score has risen calls `announce`.
    void follow(std::function<std::int64_t()> score, std::function<void()> announce);

    /// The search is over: announces its last improvement, and keeps these figures for the later phases.
    void settle(std::int64_t best, std::int64_t bound);

    /// Gives this thread's monitor its turn, if there is one. Every Watch does so as it checks its limits.
    static void poll();

    static bool is_heard();
    static void enter(Phase phase);
    static void set_proof_bytes(std::uint64_t bytes);

private:
    friend class Gauge;

    void announce_improvement();
    void report();

    const OnProgress& listener_;
    Monitor* outer_;
    const Gauge* innermost_ = nullptr;
    Progress progress_;
    std::chrono::steady_clock::time_point next_report_;
    std::function<std::int64_t()> score_;
    std::function<void()> announce_;
    std::int64_t announced_ = 0;
};

/// Fills in some fields of each report, for as long as it lives. An outer gauge overrules an inner one.
class Gauge {
public:
    Gauge(const Gauge&) = delete;
    Gauge& operator=(const Gauge&) = delete;

protected:
    Gauge();
    ~Gauge();

private:
    friend class Monitor;

    virtual void read(Progress& progress) const = 0;

    Monitor* monitor_;
    const Gauge* outer_ = nullptr;
};

template <class Read>
class GaugeOf final : Gauge {
public:
    explicit GaugeOf(Read read) : read_(std::move(read)) {}

private:
    void read(Progress& progress) const override { read_(progress); }

    Read read_;
};

/// `completes`, under a gauge.
template <class Task, class Read>
bool completes(const Task& task, const Read& read)
{
    const GaugeOf gauge(read);
    return completes(task);
}

} // namespace gss::run
