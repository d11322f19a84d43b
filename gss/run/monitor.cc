#include "gss/run/monitor.hh"

#include <algorithm>

namespace gss::run {

namespace {

constexpr std::chrono::milliseconds time_between_reports{100};

thread_local Monitor* own_monitor = nullptr;

/// A listener may call the library, whose watches must not poll the monitor that is calling it.
class Unmonitored {
public:
    Unmonitored() : monitor_(std::exchange(own_monitor, nullptr)) {}
    Unmonitored(const Unmonitored&) = delete;
    Unmonitored& operator=(const Unmonitored&) = delete;
    ~Unmonitored() { own_monitor = monitor_; }

private:
    Monitor* monitor_;
};

} // namespace

Monitor::Monitor(const OnProgress& listener) : listener_(listener), outer_(std::exchange(own_monitor, this))
{
    if (listener_)
        next_report_ = std::chrono::steady_clock::now() + time_between_reports;
}

Monitor::~Monitor()
{
    own_monitor = outer_;
}

void Monitor::follow(std::function<std::int64_t()> score, std::function<void()> announce)
{
    score_ = std::move(score);
    announce_ = std::move(announce);
}

void Monitor::settle(std::int64_t best, std::int64_t bound)
{
    announce_improvement();
    score_ = nullptr;
    progress_.best = best;
    progress_.bound = bound;
}

void Monitor::poll()
{
    Monitor* const monitor = own_monitor;
    if (monitor == nullptr)
        return;
    monitor->announce_improvement();
    if (monitor->listener_ && std::chrono::steady_clock::now() >= monitor->next_report_)
        monitor->report();
}

bool Monitor::is_heard()
{
    return own_monitor != nullptr && own_monitor->listener_;
}

void Monitor::enter(Phase phase)
{
    if (own_monitor != nullptr)
        own_monitor->progress_.phase = phase;
}

void Monitor::set_proof_bytes(std::uint64_t bytes)
{
    if (own_monitor != nullptr)
        own_monitor->progress_.proof_bytes = bytes;
}

void Monitor::announce_improvement()
{
    if (!score_ || score_() <= announced_)
        return;
    announced_ = score_();
    const Unmonitored aside;
    announce_();
}

void Monitor::report()
{
    const Unmonitored aside;
    Progress progress = progress_;
    for (const Gauge* gauge = innermost_; gauge != nullptr; gauge = gauge->outer_)
        gauge->read(progress);
    if (progress.done)
        progress.done = std::clamp(*progress.done, 0.0, 1.0);
    listener_(progress);
    next_report_ = std::chrono::steady_clock::now() + time_between_reports;
}

Gauge::Gauge() : monitor_(own_monitor)
{
    if (monitor_ != nullptr)
        outer_ = std::exchange(monitor_->innermost_, this);
}

Gauge::~Gauge()
{
    if (monitor_ != nullptr)
        monitor_->innermost_ = outer_;
}

} // namespace gss::run
