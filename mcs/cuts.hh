#pragma once

#include "gss/proof/proof_log.hh"
#include "mcs/model.hh"

#include <cstdint>
#include <unordered_map>
#include <vector>

namespace gss::mcs {

/// Lemmas of connectivity: if a row of some set is mapped, and all rows next to the set are null, then so are
/// the rows beyond them.
class Cuts {
public:
    Cuts(const Model& model, proof::ProofLog& log) : model_(model), log_(log) {}

    /// Appends the hints that leave each row outside the set with no choice but null, once the rows next to
    /// the set have none, and `mapped` is mapped.
    void explain(const std::vector<bool>& inside, std::uint32_t mapped,
                 std::vector<proof::ConstraintId>& hints);

    /// Retires the lemmas if they have grown too many, apart from those among the hints.
    void thin_out(std::span<const proof::ConstraintId> hints);

private:
    proof::ConstraintId derive(std::uint32_t mapped);
    void explain_unreached(const std::vector<std::uint32_t>& rows);

    const Model& model_;
    proof::ProofLog& log_;

    /// By the set, followed by the mapped row in binary.
    std::unordered_map<std::vector<bool>, proof::ConstraintId> lemmas_;

    std::vector<std::uint32_t> inside_;
    std::vector<std::uint32_t> border_;
    std::vector<std::uint32_t> beyond_;
    std::vector<proof::ConstraintId> reasons_;
};

} // namespace gss::mcs
