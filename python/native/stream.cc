#include "python/native/stream.hh"

#include "python/native/released.hh"

namespace gss::python {

namespace {

/// In vertices. A longer batch wakes the threads less often, and searches further ahead of the caller.
constexpr std::size_t batch_length = 4096;

} // namespace

Stream::Stream(Call call, std::vector<nb::tuple> names)
    : names_(std::move(names)), thread_([this, own = std::move(call)] { search(own); })
{
}

Stream::~Stream()
{
    {
        const std::scoped_lock lock(mutex_);
        stop_.abandon();
    }
    changed_.notify_all();
    thread_.join();
}

nb::tuple Stream::next()
{
    constexpr std::chrono::milliseconds patience{5};
    std::vector<Vertex> batch;
    std::optional<Progress> progress;
    bool is_over = false;
    {
        const nb::gil_scoped_release free;
        std::unique_lock lock(mutex_);
        changed_.wait_for(lock, patience, [&] { return is_over_ || batch_.size() >= batch_length; });
        batch.swap(batch_);
        progress.swap(progress_);
        is_over = is_over_;
        changed_.notify_all();
    }
    if (is_over && failure_)
        std::rethrow_exception(failure_);
    nb::list solutions;
    for (std::size_t at = 0; at < batch.size(); at += 1 + batch[at])
        solutions.append(in_callers_terms(std::span(batch).subspan(at + 1, batch[at])));
    return nb::make_tuple(solutions, progress ? to_python(*progress) : nb::none(),
                          is_over ? from_json(answer_) : nb::none());
}

void Stream::search(const Call& call)
{
    const auto note = [this](const Progress& progress) {
        const std::scoped_lock lock(mutex_);
        progress_ = progress;
    };
    try {
        answer_ = call({&stop_, note, [this](std::span<const Vertex> solution) { add(solution); }});
    }
    catch (...) {
        failure_ = std::current_exception();
    }
    const std::scoped_lock lock(mutex_);
    is_over_ = true;
    changed_.notify_all();
}

void Stream::add(std::span<const Vertex> solution)
{
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return batch_.size() < batch_length || stop_.stopped(); });
    batch_.push_back(static_cast<Vertex>(solution.size()));
    batch_.insert(batch_.end(), solution.begin(), solution.end());
    if (batch_.size() >= batch_length)
        changed_.notify_all();
}

nb::object Stream::in_callers_terms(std::span<const Vertex> solution) const
{
    if (names_.size() == 1) {
        nb::list clique;
        for (const Vertex v : solution)
            clique.append(names_[0][v]);
        return clique;
    }
    nb::dict mapping;
    for (std::size_t i = 0; i < solution.size(); i += 2)
        mapping[names_[0][solution[i]]] = names_[1][solution[i + 1]];
    return mapping;
}

} // namespace gss::python
