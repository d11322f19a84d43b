#pragma once

#include "gss/run/watch.hh"

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

namespace gss::io {

/// Owns a file descriptor.
class Descriptor {
public:
    explicit Descriptor(int number = -1) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { reset(); }

    [[nodiscard]] int get() const { return number_; }
    [[nodiscard]] bool is_open() const { return number_ >= 0; }

    /// Closes the present one. False, with errno set, if that reports an error.
    bool reset(int number = -1);

    /// Reads what is there, and 0 bytes at the end. Nothing, with errno set, on an error.
    /// The watch is heeded while a pipe stays silent.
    std::optional<std::size_t> read(std::span<char> buffer, run::Watch& watch) const;

    /// All of it. False, with errno set, on an error.
    [[nodiscard]] bool write(std::string_view text) const;

private:
    int number_;
};

} // namespace gss::io
