#include "gss/writers/compress.hh"

#include <zlib.h>
#include <zstd.h>

#include <array>
#include <new>

namespace gss::writers {

namespace {

class Gzip final : public Compressor {
public:
    explicit Gzip(io::Sink& sink) : sink_(sink)
    {
        constexpr int gzip_wrapper = 16;
        if (deflateInit2(&stream_, Z_DEFAULT_COMPRESSION, Z_DEFLATED, MAX_WBITS + gzip_wrapper, MAX_MEM_LEVEL,
                         Z_DEFAULT_STRATEGY) != Z_OK)
            throw std::bad_alloc();
    }

    ~Gzip() override { deflateEnd(&stream_); }

    void write(std::string_view text) override { pack(text, Z_NO_FLUSH); }
    void finish() override { pack({}, Z_FINISH); }

private:
    void pack(std::string_view text, int flush)
    {
        stream_.next_in = reinterpret_cast<const Bytef*>(text.data());
        stream_.avail_in = static_cast<uInt>(text.size());
        std::array<char, 1 << 15> packed{};
        do {
            stream_.next_out = reinterpret_cast<Bytef*>(packed.data());
            stream_.avail_out = packed.size();
            deflate(&stream_, flush);
            sink_.write({packed.data(), packed.size() - stream_.avail_out});
        } while (stream_.avail_out == 0);
    }

    io::Sink& sink_;
    z_stream stream_{};
};

class Zstd final : public Compressor {
public:
    explicit Zstd(io::Sink& sink) : sink_(sink), stream_(ZSTD_createCStream())
    {
        if (stream_ == nullptr)
            throw std::bad_alloc();
        ZSTD_CCtx_setParameter(stream_, ZSTD_c_checksumFlag, 1);
    }

    ~Zstd() override { ZSTD_freeCStream(stream_); }

    void write(std::string_view text) override { pack(text, ZSTD_e_continue); }
    void finish() override { pack({}, ZSTD_e_end); }

private:
    void pack(std::string_view text, ZSTD_EndDirective directive)
    {
        ZSTD_inBuffer in{text.data(), text.size(), 0};
        std::array<char, 1 << 15> packed{};
        for (std::size_t left = 1; directive == ZSTD_e_end ? left > 0 : in.pos < in.size;) {
            ZSTD_outBuffer out{packed.data(), packed.size(), 0};
            left = ZSTD_compressStream2(stream_, &out, &in, directive);
            if (ZSTD_isError(left) != 0)
                throw std::bad_alloc();
            sink_.write({packed.data(), out.pos});
        }
    }

    io::Sink& sink_;
    ZSTD_CStream* stream_;
};

} // namespace

std::unique_ptr<Compressor> compressor_for(formats::Compression compression, io::Sink& sink)
{
    if (compression == formats::Compression::gzip)
        return std::make_unique<Gzip>(sink);
    if (compression == formats::Compression::zstd)
        return std::make_unique<Zstd>(sink);
    return nullptr;
}

} // namespace gss::writers
