#pragma once

#include <cstddef>
#include <string_view>

namespace gss::io {

/// Somewhere for text to go.
class Sink {
public:
    /// Writers gather about this much before they write.
    static constexpr std::size_t block_size = 1 << 17;

    Sink() = default;
    Sink(const Sink&) = delete;
    Sink& operator=(const Sink&) = delete;
    virtual ~Sink() = default;

    virtual void write(std::string_view text) = 0;
};

class Discard final : public Sink {
public:
    void write(std::string_view /*text*/) override {}
};

} // namespace gss::io
