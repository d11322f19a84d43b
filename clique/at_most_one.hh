#pragma once

#include "clique/non_edges.hh"
#include "clique/supersets.hh"
#include "gss/proof/derivation.hh"
#include "gss/proof/proof_log.hh"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace gss::clique {

/// Derives that a clique holds at most one vertex of an independent set.
///
/// From nothing, that takes every non-edge of the set. But colour classes recur, so a set that is met a
/// second time becomes a lemma, and is found again by its hash. The table of lemmas has a fixed size.
class AtMostOne {
public:
    AtMostOne(const NonEdges& non_edges, proof::ProofLog& log);

    /// Leaves the constraint on top of the derivation. The set has at least one member.
    void push(proof::Derivation& derivation, std::span<const Vertex> set);

    /// From now on, large sets are taken from lemmas for maximal ones. That takes a kilobyte for each vertex.
    void use_supersets() { supersets_.emplace(non_edges_, log_); }

    /// Like `push`, but the constraint may hold more vertices.
    void push_superset(proof::Derivation& derivation, std::span<const Vertex> set);

    /// Whether the constraint can be cited by its number.
    [[nodiscard]] bool is_lemma(std::span<const Vertex> set) const;

private:
    /// Two sets share a hash once in 2^64 times. VeriPB would then reject the proof: nothing false is
    /// certified.
    using Hash = std::uint64_t;

    struct Entry {
        Hash hash = 0;
        proof::ConstraintId lemma = proof::ConstraintId::none;
    };

    const Supersets::Lemma* superset_of(std::span<const Vertex> set);
    [[nodiscard]] Hash hash_of(std::span<const Vertex> set) const;
    [[nodiscard]] proof::ConstraintId find(Hash hash) const;

    bool push_from_subsets(proof::Derivation& derivation, std::span<const Vertex> set, Hash hash);
    void push_from_prefix(proof::Derivation& derivation, std::span<const Vertex> set, Hash hash);
    void extend(proof::Derivation& derivation, std::span<const Vertex> set, Vertex newcomer);
    void note(proof::Derivation& derivation, proof::Derivation::Mark start, Hash hash);

    const NonEdges& non_edges_;
    proof::ProofLog& log_;
    std::vector<Hash> keys_;
    std::vector<Entry> lemmas_;
    std::vector<Hash> met_once_;
    std::optional<Supersets> supersets_;
};

} // namespace gss::clique
