#pragma once

#include "clique/non_edges.hh"
#include "gss/proof/proof_log.hh"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace gss::clique {

/// Keeps at-most-one lemmas for maximal independent sets, and finds one that holds a given set. Graphs of
/// packing problems have large colour classes that seldom recur, but that lie in few maximal sets.
class Supersets {
public:
    Supersets(const NonEdges& non_edges, proof::ProofLog& log);

    struct Lemma {
        proof::ConstraintId id = proof::ConstraintId::none;
        std::vector<Vertex> members{};
    };

    /// The set is independent, and has at least two members. The lemma lasts until the next call, and may be
    /// cited until the log is swept. Null if there is none, and a new one has not been earned.
    const Lemma* around(std::span<const Vertex> set);

    /// Leaves the constraint for just that part of the lemma's members on top of the derivation.
    void push_part(proof::Derivation& derivation, const Lemma& lemma, std::span<const Vertex> part);

private:
    /// More lemmas are found more often, and take longer to search.
    static constexpr std::size_t capacity = 8192;
    using Slots = std::array<std::uint64_t, capacity / 64>;

    /// Puts first as many of `members_` as it can that one lemma holds. Returns how many, and that lemma's
    /// slot.
    std::pair<std::size_t, std::size_t> find_held();

    void make_maximal();
    const Lemma& keep(proof::ConstraintId id);

    const NonEdges& non_edges_;
    proof::ProofLog& log_;
    std::vector<Lemma> lemmas_;
    std::size_t kept_ = 0;

    /// The non-edges that new lemmas may still cite. Each lemma that is found earns a part of what it saves,
    /// so graphs with countless maximal sets soon stop paying for them.
    std::int64_t credit_;

    /// For each vertex, the lemmas that hold it.
    std::vector<Slots> holders_;

    std::vector<Vertex> members_;
    std::vector<bool> is_marked_;
    proof::Derivation line_;
};

} // namespace gss::clique
