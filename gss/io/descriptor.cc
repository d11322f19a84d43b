#include "gss/io/descriptor.hh"

#include <cerrno>
#include <utility>

#include <poll.h>
#include <unistd.h>

namespace gss::io {

bool Descriptor::reset(int number)
{
    const int old = std::exchange(number_, number);
    return old < 0 || ::close(old) == 0 || errno == EINTR;
}

std::optional<std::size_t> Descriptor::read(std::span<char> buffer, run::Watch& watch) const
{
    constexpr int patience_ms = 20;
    for (;; watch.check()) {
        pollfd wanted{.fd = number_, .events = POLLIN, .revents = 0};
        const int ready = ::poll(&wanted, 1, patience_ms);
        if (ready == 0)
            continue;
        const ssize_t count = ready < 0 ? -1 : ::read(number_, buffer.data(), buffer.size());
        if (count >= 0)
            return static_cast<std::size_t>(count);
        if (errno != EINTR && errno != EAGAIN)
            return std::nullopt;
    }
}

bool Descriptor::write(std::string_view text) const
{
    while (!text.empty()) {
        const ssize_t count = ::write(number_, text.data(), text.size());
        if (count >= 0)
            text.remove_prefix(static_cast<std::size_t>(count));
        else if (errno != EINTR)
            return false;
    }
    return true;
}

} // namespace gss::io
