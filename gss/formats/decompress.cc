#include "gss/formats/decompress.hh"

#include "gss/formats/bounds.hh"

#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <deque>
#include <new>

namespace gss::formats {

namespace {

/// Holds back whatever expands suspiciously well until the expansion lets up, so that a bomb is refused
/// before a reader has spent time and memory on it.
class Decompressor : public ByteSource {
public:
    std::size_t read(std::span<char> buffer) final
    {
        if (held_.empty())
            fill();
        if (held_.empty())
            return 0;
        const std::size_t count = held_.front().copy(buffer.data(), buffer.size(), served_);
        served_ += count;
        if (served_ == held_.front().size()) {
            held_.pop_front();
            served_ = 0;
        }
        return count;
    }

protected:
    explicit Decompressor(Input packed) : packed_(std::move(packed)) {}

    /// As `read`.
    virtual std::size_t unpack(Input& packed, std::span<char> buffer) = 0;

private:
    void fill()
    {
        const std::uint64_t start = packed_.offset();
        std::uint64_t stretch = 0;
        do {
            std::string block(std::size_t{1} << 16, '\0');
            block.resize(unpack(packed_, block));
            if (block.empty())
                return;
            stretch += block.size();
            total_ += block.size();
            packed_.spend(block.size());
            held_.push_back(std::move(block));
            if (stretch > bomb_stretch)
                throw Malformed{
                    "the file looks like a decompression bomb: " + std::to_string(bomb_stretch >> 20) +
                    " MiB of it are compressed over the limit of " + std::to_string(bomb_ratio) +
                    " times. If it is a graph, decompress it first"};
            if (total_ > most_decompressed)
                throw Malformed{"the file decompresses to more than the limit of " +
                                std::to_string(most_decompressed >> 30) + " GiB"};
        } while (stretch > bomb_ratio * (packed_.offset() - start));
    }

    Input packed_;
    std::deque<std::string> held_;
    std::size_t served_ = 0;
    std::uint64_t total_ = 0;
};

class Gunzip final : public Decompressor {
public:
    explicit Gunzip(Input packed) : Decompressor(std::move(packed))
    {
        constexpr int gzip_wrapper = 16;
        if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK)
            throw std::bad_alloc();
    }

    ~Gunzip() override { inflateEnd(&stream_); }

private:
    std::size_t unpack(Input& packed, std::span<char> buffer) override
    {
        stream_.next_out = reinterpret_cast<Bytef*>(buffer.data());
        stream_.avail_out = static_cast<uInt>(buffer.size());
        while (stream_.avail_out == buffer.size()) {
            const std::string_view bytes = packed.peek(1);
            if (state_ == Z_STREAM_END) {
                // One file may hold several streams, and be padded with zeros.
                if (bytes.empty())
                    break;
                if (bytes[0] == '\0') {
                    packed.skip(1);
                    continue;
                }
                inflateReset(&stream_);
            }
            stream_.next_in = reinterpret_cast<const Bytef*>(bytes.data());
            stream_.avail_in = static_cast<uInt>(bytes.size());
            state_ = inflate(&stream_, Z_NO_FLUSH);
            packed.skip(bytes.size() - stream_.avail_in);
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

    z_stream stream_{};
    int state_ = Z_OK;
};

class Unzstd final : public Decompressor {
public:
    explicit Unzstd(Input packed) : Decompressor(std::move(packed)), stream_(ZSTD_createDStream())
    {
        if (stream_ == nullptr)
            throw std::bad_alloc();
    }

    ~Unzstd() override { ZSTD_freeDStream(stream_); }

private:
    std::size_t unpack(Input& packed, std::span<char> buffer) override
    {
        ZSTD_outBuffer out{buffer.data(), buffer.size(), 0};
        while (out.pos == 0) {
            const std::string_view bytes = packed.peek(1);
            if (bytes.empty() && is_between_frames_)
                break;
            ZSTD_inBuffer in{bytes.data(), bytes.size(), 0};
            const std::size_t result = ZSTD_decompressStream(stream_, &out, &in);
            packed.skip(in.pos);
            if (ZSTD_getErrorCode(result) == ZSTD_error_memory_allocation)
                throw std::bad_alloc();
            if (ZSTD_getErrorCode(result) == ZSTD_error_frameParameter_windowTooLarge)
                throw Malformed{
                    "the zstd data needs a window above the limit of 128 MiB: decompress it first"};
            if (ZSTD_isError(result) != 0)
                throw Malformed{std::string("the zstd data is damaged: ") + ZSTD_getErrorName(result)};
            is_between_frames_ = result == 0;
            if (bytes.empty() && out.pos == 0 && !is_between_frames_)
                throw Malformed{"the zstd data is cut short"};
        }
        return out.pos;
    }

    ZSTD_DStream* stream_;
    bool is_between_frames_ = false;
};

} // namespace

Compression compression_of(Input& input)
{
    using namespace std::string_view_literals;
    const std::string_view start = input.peek(10);
    if (start.starts_with("\x1f\x8b"))
        return Compression::gzip;
    // The parallel compressor starts with a frame that holds no data.
    if (start.starts_with("\x28\xb5\x2f\xfd") || start.starts_with("\x50\x2a\x4d\x18"))
        return Compression::zstd;
    const bool is_bzip2 = start.size() >= 10 && start.starts_with("BZh") && start.substr(4, 6) == "1AY&SY";
    if (is_bzip2 || start.starts_with("\3757zXZ\0"sv))
        throw Malformed{"the file is compressed with bzip2 or xz: decompress it, or use gzip or zstd"};
    if (start.starts_with("PK\3\4"))
        throw Malformed{"the file is a zip archive or a spreadsheet: unpack it, or save it as CSV"};
    return Compression::none;
}

Input decompress(Input packed, Compression compression, run::Watch& watch)
{
    if (compression == Compression::gzip)
        return {std::make_unique<Gunzip>(std::move(packed)), watch};
    if (compression == Compression::zstd)
        return {std::make_unique<Unzstd>(std::move(packed)), watch};
    return packed;
}

} // namespace gss::formats
