#include "pieces/store.hh"

#include "gss/certificate.hh"
#include "gss/writers/compress.hh"

#include <zstd.h>

#include <array>
#include <cerrno>
#include <fstream>

namespace gss::pieces {

namespace fs = std::filesystem;

namespace {

constexpr std::array extensions{".opb", ".pbp", ".opb.zst", ".pbp.zst"};

fs::path with(fs::path path, const char* extension)
{
    return path += extension;
}

void copy_to(io::Sink& sink, const fs::path& path, run::Watch& watch)
{
    std::ifstream file(path, std::ios::binary);
    if (const int error = errno; !file)
        throw CertificateError(path.string() + ": the certificate is incomplete: cannot read this piece: " +
                               io::cause_of(error));
    std::string block(io::Sink::block_size, ' ');
    while (file.read(block.data(), std::ssize(block)).gcount() > 0) {
        sink.write({block.data(), static_cast<std::size_t>(file.gcount())});
        watch.check();
    }
}

/// It stops quietly at damage, which the hash then shows.
class Unpacker final : public io::Sink {
public:
    explicit Unpacker(io::Sink& sink) : sink_(sink), stream_(ZSTD_createDStream(), ZSTD_freeDStream)
    {
        if (!stream_)
            throw std::bad_alloc();
    }

    void write(std::string_view packed) override
    {
        ZSTD_inBuffer in{packed.data(), packed.size(), 0};
        for (bool is_full = false; !is_damaged_ && (in.pos < in.size || is_full);) {
            ZSTD_outBuffer out{block_.data(), block_.size(), 0};
            is_damaged_ = ZSTD_isError(ZSTD_decompressStream(stream_.get(), &out, &in)) != 0;
            sink_.write({block_.data(), out.pos});
            is_full = out.pos == out.size;
        }
    }

private:
    io::Sink& sink_;
    std::unique_ptr<ZSTD_DStream, decltype(&ZSTD_freeDStream)> stream_;
    std::string block_ = std::string(block_size, ' ');
    bool is_damaged_ = false;
};

/// Returns where the text is: at `path`, or if only a compressed file is there, at what `spare` gives.
template <class Spare>
fs::path checked_file(const fs::path& path, const std::string& sha256, std::uint64_t room, const Spare& spare,
                      run::Watch& watch)
{
    const fs::path packed = with(path, ".zst");
    std::error_code ignored;
    const bool is_packed = !fs::exists(path, ignored) && fs::exists(packed, ignored);
    const fs::path copy = is_packed ? spare() : fs::path();
    try {
        PieceFile file(copy.empty() ? "/dev/null" : copy, room, watch);
        Unpacker unpacker(file);
        copy_to(is_packed ? static_cast<io::Sink&>(unpacker) : file, is_packed ? packed : path, watch);
        if (file.commit() == sha256)
            return is_packed ? copy : path;
    }
    catch (const TooLarge&) {
    }
    throw CertificateError((is_packed ? packed : path).string() +
                           ": this is not the piece that the manifest lists: it was damaged, swapped, or "
                           "taken from another run");
}

} // namespace

fs::path folder_of(const fs::path& name)
{
    return with(name, ".pieces");
}

fs::path stem_of(const fs::path& folder, const Piece& piece)
{
    return folder / std::to_string(piece.number);
}

proof::Paths cover_in(const fs::path& folder)
{
    return proof::Paths(folder / "cover");
}

PieceFile::PieceFile(const fs::path& path, std::uint64_t& room, run::Watch& watch)
    : file_(path), room_(room), hash_(watch)
{
}

void PieceFile::write(std::string_view text)
{
    if (text.size() > room_)
        throw TooLarge{};
    room_ -= text.size();
    hash_.add(std::as_bytes(std::span(text)));
    file_.write(text);
}

std::string PieceFile::commit()
{
    file_.commit();
    return hash_.finish();
}

void compress_files(const fs::path& stem, run::Watch& watch)
{
    for (const fs::path& path : {with(stem, ".opb"), with(stem, ".pbp")}) {
        io::OutputFile packed(with(path, ".zst"));
        const auto compressor = writers::compressor_for(formats::Compression::zstd, packed);
        copy_to(*compressor, path, watch);
        compressor->finish();
        packed.commit();
        fs::remove(path);
    }
}

void remove_files(const fs::path& stem)
{
    std::error_code ignored;
    for (const char* const extension : extensions)
        fs::remove(with(stem, extension), ignored);
}

void move_files(const fs::path& from, const fs::path& to)
{
    remove_files(to);
    for (const char* const extension : extensions) {
        std::error_code error;
        fs::rename(with(from, extension), with(to, extension), error);
        if (error && error != std::errc::no_such_file_or_directory)
            throw MachineError(with(to, extension).string() + ": cannot write: " + error.message());
    }
}

std::uint64_t size_of_files(const fs::path& stem)
{
    std::uint64_t total = 0;
    for (const char* const extension : extensions) {
        std::error_code error;
        const std::uint64_t size = fs::file_size(with(stem, extension), error);
        total += error ? 0 : size;
    }
    return total;
}

OpenPiece::OpenPiece(const fs::path& folder, const Piece& piece, run::Watch& watch)
    : paths_(stem_of(folder, piece))
{
    for (auto [path, sha256] :
         {std::pair{&paths_.model, &piece.model_sha256}, std::pair{&paths_.log, &piece.log_sha256}}) {
        const auto spare = [&, name = path->filename()] {
            return (unpacked_ ? *unpacked_ : unpacked_.emplace()).path() / name;
        };
        *path = checked_file(*path, *sha256, piece.bytes, spare, watch);
    }
}

bool is_whole(const fs::path& folder, const Piece& piece, run::Watch& watch)
try {
    const proof::Paths paths(stem_of(folder, piece));
    const auto nowhere = [] { return fs::path(); };
    checked_file(paths.model, piece.model_sha256, piece.bytes, nowhere, watch);
    checked_file(paths.log, piece.log_sha256, piece.bytes, nowhere, watch);
    return true;
}
catch (const CertificateError&) {
    return false;
}

} // namespace gss::pieces
