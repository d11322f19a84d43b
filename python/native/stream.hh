#pragma once

#include "python/native/call.hh"

#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>

namespace gss::python {

/// A listing that Python pulls from. The search runs on a thread of its own, which never touches Python, and
/// waits while a batch is unread.
class Stream {
public:
    /// For each graph, the caller's vertices.
    Stream(Call call, std::vector<nb::tuple> names);
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;

    /// Abandons the search.
    ~Stream();

    /// Waits for a few milliseconds at most. Returns the new solutions, the latest progress or None, and
    /// after the last solution the answer's keys or else None. Raises what the search threw.
    nb::tuple next();

private:
    void search(const Call& call);
    void add(std::span<const Vertex> solution);
    [[nodiscard]] nb::object in_callers_terms(std::span<const Vertex> solution) const;

    std::vector<nb::tuple> names_;
    StopRequest stop_;
    std::mutex mutex_;
    std::condition_variable changed_;

    /// Each solution follows its length.
    std::vector<Vertex> batch_;

    std::optional<Progress> progress_;
    bool is_over_ = false;
    io::Json answer_;
    std::exception_ptr failure_;
    std::thread thread_;
};

} // namespace gss::python
