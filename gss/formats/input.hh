#pragma once

#include "gss/run/watch.hh"

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace gss::formats {

/// The cause of an error in a file. `read_graph` adds the file's name and the line.
struct Malformed {
    std::string cause;

    /// 0 for the line that was read last.
    std::uint64_t line = 0;

    /// In a binary format, the offset that takes the place of the line.
    std::optional<std::uint64_t> byte{};
};

class ByteSource {
public:
    ByteSource() = default;
    ByteSource(const ByteSource&) = delete;
    ByteSource& operator=(const ByteSource&) = delete;
    virtual ~ByteSource() = default;

    /// Fills some of a buffer of several kilobytes, and none of it only at the end.
    virtual std::size_t read(std::span<char> buffer) = 0;
};

/// The first lines of a file, by which its form is judged.
struct Start {
    std::string_view text;

    /// Whether that is all of the file.
    bool is_whole;
};

/// Reads a source by lines or by bytes, in memory that does not grow with the file.
/// A view that it returns lasts until the next call.
class Input {
public:
    Input(std::unique_ptr<ByteSource> source, run::Watch& watch) : source_(std::move(source)), watch_(&watch)
    {
    }

    /// What comes next: at least `count` bytes, unless the file ends first.
    std::string_view peek(std::size_t count);

    /// `peek(1)`, for a loop over single bytes.
    std::string_view ahead()
    {
        return begin_ < end_ ? std::string_view(buffer_.get() + begin_, end_ - begin_) : peek(1);
    }

    /// The same bytes however the source delivers them, so that a pipe is read as a file is.
    Start start();

    /// Passes over bytes that `peek` has shown.
    void skip(std::size_t count) { begin_ += count; }

    /// The same, for bytes that make up that many whole lines.
    void skip_lines(std::size_t bytes, std::size_t lines)
    {
        skip(bytes);
        line_number_ += lines;
    }

    /// The next line, without its LF, CRLF or CR. False at the end of the file.
    bool read_line(std::string_view& line)
    {
        for (std::size_t at = begin_; at < end_ && buffer_[at] != '\r'; ++at)
            if (buffer_[at] == '\n') {
                line = take_line(at - begin_, 1);
                return true;
            }
        return read_awkward_line(line);
    }

    /// Puts back the line that the last call gave.
    void unread_line(std::string_view line)
    {
        begin_ = static_cast<std::size_t>(line.data() - buffer_.get());
        --line_number_;
    }

    /// The number of the line that was read last, from 1.
    [[nodiscard]] std::uint64_t line_number() const { return line_number_; }

    /// Whether the file ended within that line.
    [[nodiscard]] bool lacks_line_end() const { return lacks_line_end_; }

    /// Reports work that a reader does apart from reading.
    void spend(std::size_t work) { watch_->spend(static_cast<run::Work>(work)); }

    /// How many bytes have been passed.
    [[nodiscard]] std::uint64_t offset() const { return dropped_ + begin_; }

private:
    std::string_view take_line(std::size_t length, std::size_t line_end)
    {
        const std::string_view line(buffer_.get() + begin_, length);
        begin_ += length + line_end;
        ++line_number_;
        return line;
    }

    bool read_awkward_line(std::string_view& line);
    void make_room();

    std::unique_ptr<ByteSource> source_;
    run::Watch* watch_;

    /// Not zeroed, so that a small file touches only the pages that it fills.
    std::unique_ptr<char[]> buffer_;
    std::size_t capacity_ = 0;
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
    std::uint64_t dropped_ = 0;
    std::uint64_t line_number_ = 0;
    bool at_end_ = false;
    bool lacks_line_end_ = false;
};

/// Opens a file, or standard input for `-`. Throws InputError if it cannot.
Input open_input(const std::filesystem::path& path, run::Watch& watch);

/// Holds a line, or what stands for one in a format without them, to the limit.
void check_length(std::size_t length, const char* what, std::uint64_t line = 0);

} // namespace gss::formats
