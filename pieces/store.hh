#pragma once

// A piece's files. `stem` is their name without `.opb` or `.pbp`, which `.zst` may follow.

#include "gss/io/output_file.hh"
#include "gss/proof/files.hh"
#include "gss/proof/sha256.hh"
#include "pieces/piece.hh"

#include <optional>

namespace gss::pieces {

/// `NAME.pieces`.
std::filesystem::path folder_of(const std::filesystem::path& name);

std::filesystem::path stem_of(const std::filesystem::path& folder, const Piece& piece);
proof::Paths cover_in(const std::filesystem::path& folder);

/// A piece has outgrown its room.
struct TooLarge {};

/// One of the files, as it is written. It takes its bytes from `room`, and throws TooLarge if that has too
/// few.
class PieceFile final : public io::Sink {
public:
    PieceFile(const std::filesystem::path& path, std::uint64_t& room, run::Watch& watch);

    void write(std::string_view text) override;

    /// Returns its hash.
    std::string commit();

private:
    io::OutputFile file_;
    std::uint64_t& room_;
    proof::Sha256 hash_;
};

void compress_files(const std::filesystem::path& stem, run::Watch& watch);
void remove_files(const std::filesystem::path& stem);
void move_files(const std::filesystem::path& from, const std::filesystem::path& to);
std::uint64_t size_of_files(const std::filesystem::path& stem);

/// A piece's files as VeriPB can read them. What was compressed lives in a temporary folder.
class OpenPiece {
public:
    /// Throws CertificateError if a file is missing, or is not the one that the piece has the hash of.
    OpenPiece(const std::filesystem::path& folder, const Piece& piece, run::Watch& watch);

    [[nodiscard]] const proof::Paths& paths() const { return paths_; }

private:
    proof::Paths paths_;
    std::optional<io::TemporaryFolder> unpacked_;
};

/// Whether OpenPiece would accept them.
bool is_whole(const std::filesystem::path& folder, const Piece& piece, run::Watch& watch);

} // namespace gss::pieces
