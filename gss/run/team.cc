#include "gss/run/team.hh"

#include "gss/error.hh"

#include <algorithm>
#include <exception>
#include <string>
#include <system_error>
#include <thread>
#include <vector>

namespace gss::run {

unsigned thread_count(std::uint64_t asked)
{
    constexpr unsigned most = 4096;
    if (asked > most)
        throw InputError("the number of threads must be at most " + std::to_string(most) + ", not " +
                         std::to_string(asked));
    return asked > 0 ? static_cast<unsigned>(asked)
                     : std::clamp(std::thread::hardware_concurrency(), 1U, most);
}

void together(unsigned threads, const std::function<void(unsigned)>& member,
              const std::function<void()>& on_failure)
{
    std::mutex mutex;
    std::exception_ptr failure;
    const auto guarded = [&](const auto& task) {
        try {
            task();
        }
        catch (...) {
            const std::scoped_lock lock(mutex);
            if (!failure)
                failure = std::current_exception();
            on_failure();
        }
    };

    std::vector<std::thread> others;
    std::condition_variable changed;
    std::size_t ended = 0;
    const auto help = [&](unsigned number) {
        guarded([&] { member(number); });
        const std::scoped_lock lock(mutex);
        ++ended;
        changed.notify_one();
    };
    guarded([&] {
        try {
            for (unsigned number = 1; number < threads; ++number)
                others.emplace_back(help, number);
        }
        catch (const std::system_error& error) {
            throw MachineError("cannot start " + std::to_string(threads) + " threads: " + error.what());
        }
        member(0);
        std::unique_lock lock(mutex);
        wait_until(changed, lock, [&] { return ended == others.size(); });
    });
    for (std::thread& thread : others)
        thread.join();
    if (failure)
        std::rethrow_exception(failure);
}

void share_range(std::size_t count, unsigned threads, const Watch& watch,
                 const std::function<bool(unsigned, std::size_t)>& visit)
{
    std::size_t done = 0;
    std::atomic<std::size_t> next{0};
    const GaugeOf gauge([&](Progress& progress) {
        if (count > 0)
            progress.done = static_cast<double>(std::max(done, next.load())) / static_cast<double>(count);
    });
    for (const Work before = watch.spent();
         done < count && (threads == 1 || watch.spent() - before < solo_work);)
        if (!visit(0, done++))
            return;
    if (done == count)
        return;

    // Longer runs spare the counter, and leave more to the last member.
    const std::size_t length = 1 + count / (1024 * std::size_t{threads});
    next = done;
    std::atomic<bool> is_over{false};
    const auto take_runs = [&](unsigned member) {
        for (std::size_t first = 0; !is_over && (first = next.fetch_add(length)) < count;)
            for (std::size_t number = first; number < std::min(first + length, count) && !is_over; ++number)
                if (!visit(member, number))
                    is_over = true;
    };
    together(threads, take_runs, [&] { is_over = true; });
}

} // namespace gss::run
