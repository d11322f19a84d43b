#include "pieces/crew.hh"

#include "gss/run/team.hh"

#include <thread>

namespace gss::pieces {

namespace {

class LocalCrew final : public Crew {
public:
    explicit LocalCrew(unsigned threads) : threads_(threads), free_{threads, threads} {}

    void begin(const Worker& worker, std::span<const Graph> /*graphs*/,
               const std::filesystem::path& folder) override
    {
        members_ = worker.job().checks ? 2 * threads_ : threads_;
        foreman_ = std::thread([this, &worker, folder] {
            try {
                run::together(
                    members_, [&](unsigned /*member*/) { serve(worker, folder); },
                    [this] { change([this] { stop_.stop(); }); });
            }
            catch (...) {
                change([this] { failure_ = std::current_exception(); });
            }
        });
    }

    Size size() override { return {threads_, members_, members_, largest_piece}; }

    void submit(Task task) override
    {
        change([&] { tasks_.push_back(std::move(task)); });
    }

    std::optional<Report> wait() override
    {
        std::unique_lock lock(mutex_);
        if (!changed_.wait_for(lock, run::Monitor::patience, [&] { return failure_ || !reports_.empty(); }))
            return {};
        if (reports_.empty())
            std::rethrow_exception(failure_);
        return take(reports_);
    }

    void end() override
    {
        change([this] { stop_.stop(); });
        if (foreman_.joinable())
            foreman_.join();
    }

private:
    enum Role { writer, checker };

    template <class Item>
    static Item take(std::deque<Item>& queue)
    {
        Item item = std::move(queue.front());
        queue.pop_front();
        return item;
    }

    template <class Change>
    void change(const Change& apply)
    {
        const std::scoped_lock lock(mutex_);
        apply();
        changed_.notify_all();
    }

    /// Waits for a place in that role, and for a writer also for a task.
    std::unique_lock<std::mutex> become(Role role)
    {
        std::unique_lock lock(mutex_);
        changed_.wait(lock, [&] {
            return stop_.stopped() || (free_[role] > 0 && (role == checker || !tasks_.empty()));
        });
        if (stop_.stopped())
            throw run::Stopped{};
        --free_[role];
        return lock;
    }

    void serve(const Worker& worker, const std::filesystem::path& folder)
    {
        for (;;) {
            Role role = writer;
            std::unique_lock lock = become(role);
            const Task task = take(tasks_);
            lock.unlock();
            Report report = worker.perform(task, folder, {.stop = &stop_}, [&] {
                change([&] { ++free_[writer]; });
                become(role = checker);
            });
            change([&] {
                ++free_[role];
                reports_.push_back(std::move(report));
            });
        }
    }

    unsigned threads_;
    unsigned members_ = 0;
    std::thread foreman_;
    StopRequest stop_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::array<unsigned, 2> free_;
    std::deque<Task> tasks_;
    std::deque<Report> reports_;
    std::exception_ptr failure_;
};

} // namespace

std::unique_ptr<Crew> local_crew(unsigned threads)
{
    return std::make_unique<LocalCrew>(threads);
}

} // namespace gss::pieces
