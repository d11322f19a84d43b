#pragma once

#include "clausal/clauses.hh"
#include "gss/run/watch.hh"

#include <filesystem>

namespace gss::clausal {

inline constexpr Literal most_variables = 100'000'000;

/// A DIMACS CNF file, which may be compressed. Throws InputError, with the line and the cause, if it is
/// malformed.
Lists read_formula(const std::filesystem::path& path, run::Watch& watch);

/// A DRAT file, text or binary, which may be compressed. Throws InputError if it cannot be opened, and
/// CertificateError if it is malformed.
Proof read_proof(const std::filesystem::path& path, run::Watch& watch);

/// Parses binary DRAT as it arrives.
class BinaryReader {
public:
    explicit BinaryReader(Proof& proof) : proof_(proof) { proof.is_binary = true; }

    /// Each throws formats::Malformed.
    void read(std::string_view bytes);
    void finish() const;

private:
    Proof& proof_;
    std::uint64_t offset_ = 0;
    bool is_in_step_ = false;
    std::uint64_t number_ = 0;
    unsigned shift_ = 0;
};

} // namespace gss::clausal
