#include "gss/run/watch.hh"

#include "gss/run/monitor.hh"

namespace gss::run {

namespace {

// Reading the clock this rarely costs nothing, and still leaves room for estimates of work that are far too
// low.
constexpr Work work_between_checks = 200'000;

} // namespace

Watch::Watch(const Limits& limits) : limits_(limits), start_(std::chrono::steady_clock::now()) {}

Watch Watch::until_abandoned(const Limits& limits)
{
    Watch watch({.stop = limits.stop});
    watch.until_abandoned_ = true;
    return watch;
}

Watch Watch::anew() const
{
    Watch watch = *this;
    watch.spent_ = watch.next_check_ = 0;
    return watch;
}

void Watch::check()
{
    Monitor::poll();
    if (spent_ > allowance_ || (other_stop_ != nullptr && other_stop_->stopped()))
        throw Stopped{};
    if (limits_.stop != nullptr && (until_abandoned_ ? limits_.stop->abandoned() : limits_.stop->stopped()))
        throw Stopped{};
    if (limits_.time && std::chrono::steady_clock::now() - start_ >= *limits_.time)
        throw Stopped{};
    next_check_ = spent_ + work_between_checks;
}

} // namespace gss::run
