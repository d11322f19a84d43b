#include "gss/formats/decode.hh"

#include "gss/error.hh"
#include "gss/io/descriptor.hh"
#include "gss/io/text.hh"

#include <zlib.h>

#include <array>
#include <cerrno>
#include <new>

#include <fcntl.h>
#include <iconv.h>
#include <unistd.h>

namespace gss::formats {

namespace {

using namespace std::string_view_literals;

constexpr auto gzip_mark = "\x1f\x8b"sv;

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

class Gunzip final : public ByteSource {
public:
    explicit Gunzip(Input packed) : packed_(std::move(packed))
    {
        constexpr int gzip_wrapper = 16;
        if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK)
            throw std::bad_alloc();
    }

    ~Gunzip() override { inflateEnd(&stream_); }

    std::size_t read(std::span<char> buffer) override
    {
        stream_.next_out = reinterpret_cast<Bytef*>(buffer.data());
        stream_.avail_out = static_cast<uInt>(buffer.size());
        while (stream_.avail_out == buffer.size()) {
            const std::string_view bytes = packed_.peek(1);
            if (state_ == Z_STREAM_END) {
                // One file may hold several streams, and be padded with zeros.
                if (bytes.empty())
                    break;
                if (bytes[0] == '\0') {
                    packed_.skip(1);
                    continue;
                }
                inflateReset(&stream_);
            }
            stream_.next_in = reinterpret_cast<const Bytef*>(bytes.data());
            stream_.avail_in = static_cast<uInt>(bytes.size());
            state_ = inflate(&stream_, Z_NO_FLUSH);
            packed_.skip(bytes.size() - stream_.avail_in);
            if (state_ == Z_BUF_ERROR)
                throw Malformed{"the gzip data is cut short"};
            if (state_ == Z_MEM_ERROR)
                throw std::bad_alloc();
            if (state_ != Z_OK && state_ != Z_STREAM_END)
                throw Malformed{std::string("the gzip data is damaged: ") +
                                (stream_.msg != nullptr ? stream_.msg : "bad stream")};
        }
        return buffer.size() - stream_.avail_out;
    }

private:
    Input packed_;
    z_stream stream_{};
    int state_ = Z_OK;
};

class Recode final : public ByteSource {
public:
    Recode(Input text, const char* encoding)
        : text_(std::move(text)), encoding_(encoding), converter_(iconv_open("UTF-8", encoding))
    {
        if (reinterpret_cast<std::intptr_t>(converter_) == -1)
            throw MachineError("this system cannot convert from " + encoding_);
    }

    ~Recode() override { iconv_close(converter_); }

    std::size_t read(std::span<char> buffer) override
    {
        constexpr std::size_t longest_character = 4;
        const std::string_view bytes = text_.peek(longest_character);
        char* in = const_cast<char*>(bytes.data()); // iconv only reads it
        std::size_t in_left = bytes.size();
        char* out = buffer.data();
        std::size_t out_left = buffer.size();
        if (!bytes.empty())
            iconv(converter_, &in, &in_left, &out, &out_left);
        if (!bytes.empty() && in_left == bytes.size())
            throw Malformed{"the text is cut short, or is not the " + encoding_ + " that it starts as"};
        text_.skip(bytes.size() - in_left);
        return buffer.size() - out_left;
    }

private:
    Input text_;
    std::string encoding_;
    iconv_t converter_;
};

} // namespace

Input open_input(const std::filesystem::path& path, run::Watch& watch)
{
    Input input(std::make_unique<File>(path, watch), watch);
    if (input.peek(gzip_mark.size()).starts_with(gzip_mark))
        return {std::make_unique<Gunzip>(std::move(input)), watch};
    return input;
}

Encoding encoding_of(std::string_view start)
{
    constexpr std::array marks{std::pair{"\xff\xfe\0\0"sv, "UTF-32LE"},
                               std::pair{"\0\0\xfe\xff"sv, "UTF-32BE"}, std::pair{"\xff\xfe"sv, "UTF-16LE"},
                               std::pair{"\xfe\xff"sv, "UTF-16BE"}};
    for (const auto& [mark, encoding] : marks)
        if (start.starts_with(mark))
            return {encoding, mark.size()};
    // Without a mark, UTF-16 shows in the zero beside each ASCII character.
    if (start.size() >= 4 && (start[0] == 0) == (start[2] == 0) && (start[1] == 0) == (start[3] == 0) &&
        (start[0] == 0) != (start[1] == 0))
        return {start[0] == 0 ? "UTF-16BE" : "UTF-16LE", 0};
    constexpr auto utf8_mark = "\xef\xbb\xbf"sv;
    return {nullptr, start.starts_with(utf8_mark) ? utf8_mark.size() : 0};
}

Input decode_text(Input input, run::Watch& watch)
{
    const Encoding encoding = encoding_of(input.peek(4));
    input.skip(encoding.mark_length);
    if (encoding.wide != nullptr)
        return {std::make_unique<Recode>(std::move(input), encoding.wide), watch};
    return input;
}

} // namespace gss::formats
