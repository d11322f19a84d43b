#pragma once

#include "gss/run/watch.hh"

#include <nettle/base16.h>
#include <nettle/sha2.h>
#include <nettle/version.h>

#include <array>
#include <bit>
#include <span>
#include <string>

namespace gss::proof {

class Sha256 {
public:
    explicit Sha256(run::Watch& watch) : watch_(watch) { sha256_init(&state_); }

    void add_words(std::span<const std::uint32_t> words)
    {
        static_assert(std::endian::native == std::endian::little,
                      "the hashes are defined on little-endian words");
        add(std::as_bytes(words));
    }

    /// After its length, so that no two lists of texts give the same bytes.
    void add_text(std::string_view text)
    {
        add_words(std::array{static_cast<std::uint32_t>(text.size())});
        add(std::as_bytes(std::span(text)));
    }

    std::string finish()
    {
        std::array<std::uint8_t, SHA256_DIGEST_SIZE> digest{};
#if NETTLE_VERSION_MAJOR < 4
        sha256_digest(&state_, digest.size(), digest.data());
#else
        sha256_digest(&state_, digest.data());
#endif
        std::string hex(2 * digest.size(), ' ');
        base16_encode_update(hex.data(), digest.size(), digest.data());
        return hex;
    }

    void add(std::span<const std::byte> bytes)
    {
        if (!bytes.empty())
            sha256_update(&state_, bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data()));
        watch_.spend(static_cast<run::Work>(8 + bytes.size()));
    }

private:
    sha256_ctx state_{};
    run::Watch& watch_;
};

} // namespace gss::proof
