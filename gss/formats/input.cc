#include "gss/formats/input.hh"

#include <algorithm>

namespace gss::formats {

namespace {

/// The most that is read between two looks at the limits.
constexpr std::size_t input_block = 1 << 16;

} // namespace

std::string_view Input::peek(std::size_t count)
{
    while (end_ - begin_ < count && !at_end_) {
        make_room();
        const std::size_t added =
            source_->read({buffer_.get() + end_, std::min(input_block, capacity_ - end_)});
        end_ += added;
        at_end_ = added == 0;
        watch_->check();
    }
    return {buffer_.get() + begin_, end_ - begin_};
}

/// Drops what has been passed, and leaves at least half a block free.
void Input::make_room()
{
    if (begin_ > 0) {
        std::copy(buffer_.get() + begin_, buffer_.get() + end_, buffer_.get());
        dropped_ += begin_;
        end_ -= begin_;
        begin_ = 0;
    }
    if (capacity_ - end_ < input_block / 2) {
        capacity_ = std::max(2 * capacity_, input_block);
        auto larger = std::make_unique_for_overwrite<char[]>(capacity_);
        std::copy_n(buffer_.get(), end_, larger.get());
        buffer_ = std::move(larger);
    }
}

/// One that has a CR, crosses the end of the buffer, or ends the file.
bool Input::read_awkward_line(std::string_view& line)
{
    std::size_t length = 0;
    for (std::string_view ahead = peek(1); length < ahead.size(); ahead = peek(length + 1)) {
        length = static_cast<std::size_t>(
            std::ranges::find_if(ahead.substr(length), [](char c) { return c == '\n' || c == '\r'; }) -
            ahead.begin());
        if (length > longest_line) {
            ++line_number_;
            throw Malformed{"the line is longer than the limit of " + std::to_string(longest_line >> 20) +
                            " MiB"};
        }
        if (length < ahead.size()) {
            line = take_line(length, peek(length + 2).substr(length, 2) == "\r\n" ? 2 : 1);
            return true;
        }
    }
    if (length == 0)
        return false;
    line = take_line(length, 0);
    lacks_line_end_ = true;
    return true;
}

} // namespace gss::formats
