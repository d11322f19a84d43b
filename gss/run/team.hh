#pragma once

// Work sharing. Member 0 of a team is the calling thread.

#include "gss/run/monitor.hh"
#include "gss/run/watch.hh"

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace gss::run {

/// A search that ends within this much work starts no thread.
inline constexpr Work solo_work = 500'000;

/// How often a member looks up from its search. Less feeds an idle member sooner, with smaller tasks.
inline constexpr Work work_between_looks = 30'000;

/// The number that a caller's `threads` stands for. Throws InputError if it is too large.
unsigned thread_count(std::uint64_t asked);

/// Runs each member on a thread, and waits for all. If one throws, `on_failure` must make the others end, and
/// the first exception is thrown here. Throws MachineError if a thread cannot be started.
void together(unsigned threads, const std::function<void(unsigned member)>& member,
              const std::function<void()>& on_failure);

/// Calls `visit` for each number below `count`, roughly in order, until one call returns false. Member 0
/// reports to `watch`, and begins alone.
void share_range(std::size_t count, unsigned threads, const Watch& watch,
                 const std::function<bool(unsigned member, std::size_t number)>& visit);

/// Waits, and lets the thread's monitor report meanwhile.
template <class Condition>
void wait_until(std::condition_variable& changed, std::unique_lock<std::mutex>& lock, const Condition& holds)
{
    if (!Monitor::is_heard())
        return changed.wait(lock, holds);
    while (!changed.wait_for(lock, Monitor::patience, holds)) {
        lock.unlock();
        Monitor::poll();
        lock.lock();
    }
}

/// Does the work, and then `last`, whether or not the work throws.
template <class Task, class Last>
void finally(const Task& task, const Last& last)
{
    try {
        task();
    }
    catch (...) {
        last();
        throw;
    }
    last();
}

/// Lets the members take turns at a caller's function. Once that has thrown, each gets the same exception
/// instead.
class OneAtATime {
public:
    template <class Task>
    void operator()(const Task& task)
    {
        const std::scoped_lock lock(mutex_);
        if (failure_)
            std::rethrow_exception(failure_);
        try {
            task();
        }
        catch (...) {
            failure_ = std::current_exception();
            throw;
        }
    }

private:
    std::mutex mutex_;
    std::exception_ptr failure_;
};

/// Shares a search tree: a member that sees another go hungry gives away the part nearest to its root.
template <class Task>
class Team {
public:
    explicit Team(unsigned threads, std::deque<Task> tasks = {})
        : threads_(threads), tasks_(std::move(tasks)), left_(threads)
    {
    }

    /// Each member goes on until `take` has nothing for it, or until it has dismissed the team.
    void run(const std::function<void(unsigned member)>& member)
    {
        together(threads_, member, [this] { dismiss(); });
    }

    /// Waits for a task. There is none once all members wait, or the team has been dismissed.
    std::optional<Task> take()
    {
        std::unique_lock lock(mutex_);
        ++waiting_;
        note_hunger();
        const auto is_over = [&] { return is_dismissed() || (waiting_ == threads_ && tasks_.empty()); };
        wait_until(changed_, lock, [&] { return is_over() || !tasks_.empty(); });
        if (is_over()) {
            changed_.notify_all();
            return {};
        }
        std::optional<Task> task = std::move(tasks_.front());
        tasks_.pop_front();
        --waiting_;
        return task;
    }

    /// A member's whole part, for a search that can pause. `resume` turns to a task, `take_turn` searches for
    /// a short while and says whether the task is done, and `split` may cut a task off it. False if the team
    /// was dismissed in the middle of a task.
    template <class Resume, class TakeTurn, class Split>
    bool serve(bool has_task, const Resume& resume, const TakeTurn& take_turn, const Split& split)
    {
        for (std::optional<Task> task; has_task || (task = take()); has_task = false) {
            if (!has_task)
                resume(*task);
            while (!take_turn()) {
                if (is_dismissed())
                    return false;
                if (std::optional<Task> part = is_hungry() ? split() : std::nullopt)
                    give(std::move(*part));
            }
        }
        return true;
    }

    [[nodiscard]] bool is_hungry() const { return is_hungry_.load(std::memory_order_relaxed); }

    void give(Task task)
    {
        const std::scoped_lock lock(mutex_);
        tasks_.push_back(std::move(task));
        note_hunger();
        changed_.notify_one();
    }

    /// Asks all members to end, although work may be left.
    void dismiss()
    {
        const std::scoped_lock lock(mutex_);
        is_dismissed_ = true;
        changed_.notify_all();
    }

    [[nodiscard]] bool is_dismissed() const { return is_dismissed_.load(std::memory_order_relaxed); }

    /// For reports of progress: the share of the whole that a member has still to search, and all together.
    void note_left(unsigned member, double share) { left_[member].store(share, std::memory_order_relaxed); }
    [[nodiscard]] double left() const { return std::accumulate(left_.begin(), left_.end(), 0.0); }

    /// After `run`: what was given and not taken.
    std::deque<Task> left_over() { return std::move(tasks_); }

private:
    void note_hunger() { is_hungry_ = waiting_ > tasks_.size(); }

    unsigned threads_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Task> tasks_;
    std::vector<std::atomic<double>> left_;
    std::size_t waiting_ = 0;
    std::atomic<bool> is_hungry_{false};
    std::atomic<bool> is_dismissed_{false};
};

/// The best of the members' incumbents, by their `score()`. Each member searches with a copy of its own.
template <class Incumbent>
class SharedBest {
public:
    explicit SharedBest(const Incumbent& first) : best_(first), score_(first.score()) {}

    /// The worse of the two becomes the better.
    void exchange(Incumbent& own)
    {
        if (own.score() == score_.load(std::memory_order_relaxed))
            return;
        const std::scoped_lock lock(mutex_);
        if (own.score() > best_.score())
            best_ = own;
        else
            own = best_;
        score_ = best_.score();
    }

    Incumbent copy()
    {
        const std::scoped_lock lock(mutex_);
        return best_;
    }

private:
    std::mutex mutex_;
    Incumbent best_;
    std::atomic<std::int64_t> score_;
};

} // namespace gss::run
