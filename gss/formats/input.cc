#include "gss/formats/input.hh"

#include "gss/error.hh"
#include "gss/formats/bounds.hh"
#include "gss/io/descriptor.hh"
#include "gss/io/text.hh"

#include <algorithm>
#include <cerrno>

#include <fcntl.h>
#include <unistd.h>

namespace gss::formats {

namespace {

/// The most that is read between two looks at the limits.
constexpr std::size_t input_block = 1 << 16;

class File final : public ByteSource {
public:
    // O_NONBLOCK, because opening a named pipe would otherwise wait for its writer, deaf to the limits.
    File(const std::filesystem::path& path, run::Watch& watch)
        : descriptor_(path == "-" ? ::dup(STDIN_FILENO)
                                  : ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)),
          watch_(watch)
    {
        if (!descriptor_.is_open()) {
            const int error = errno;
            throw InputError(path.string() + ": cannot open: " + io::cause_of(error));
        }
    }

    std::size_t read(std::span<char> buffer) override
    {
        if (const auto count = descriptor_.read(buffer, watch_))
            return *count;
        throw Malformed{"cannot read: " + io::cause_of(errno)};
    }

private:
    io::Descriptor descriptor_;
    run::Watch& watch_;
};

} // namespace

Input open_input(const std::filesystem::path& path, run::Watch& watch)
{
    return {std::make_unique<File>(path, watch), watch};
}

void check_length(std::size_t length, const char* what, std::uint64_t line)
{
    if (length > longest_line)
        throw Malformed{std::string(what) + " is longer than the limit of " +
                            std::to_string(longest_line >> 20) + " MiB",
                        line};
}

Start Input::start()
{
    const std::string_view ahead = peek(input_block + 1);
    if (ahead.size() <= input_block)
        return {ahead, true};
    const std::size_t last_end = ahead.find_last_of("\r\n", input_block - 1);
    return {ahead.substr(0, last_end == std::string_view::npos ? input_block : last_end + 1), false};
}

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
        check_length(length, "the line", line_number_ + 1);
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
