#pragma once

#include <charconv>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

namespace gss::io {

/// A string that is quick to append short pieces to, which is most of the work of writing a proof.
class Text {
public:
    Text& operator<<(std::string_view piece)
    {
        if (!piece.empty())
            std::memcpy(room_for(piece.size()), piece.data(), piece.size());
        size_ += piece.size();
        return *this;
    }

    Text& operator<<(std::uint64_t number)
    {
        constexpr std::size_t most_digits = 20;
        char* const start = room_for(most_digits);
        size_ += static_cast<std::size_t>(std::to_chars(start, start + most_digits, number).ptr - start);
        return *this;
    }

    [[nodiscard]] std::string_view view() const { return {bytes_.data(), size_}; }
    [[nodiscard]] std::size_t size() const { return size_; }
    void truncate(std::size_t size) { size_ = size; }
    void clear() { size_ = 0; }

private:
    char* room_for(std::size_t more)
    {
        if (size_ + more >= bytes_.size()) [[unlikely]]
            grow(more);
        return bytes_.data() + size_;
    }

    void grow(std::size_t more);

    std::vector<char> bytes_ = std::vector<char>(64);
    std::size_t size_ = 0;
};

/// Somebody else's text, made safe for one line of a message: control bytes are escaped, and the end is cut
/// off.
std::string excerpt(std::string_view text, std::size_t most = 40);

/// Of its ASCII letters.
std::string lower_case(std::string_view text);

/// What an errno value means.
std::string cause_of(int error);

} // namespace gss::io
