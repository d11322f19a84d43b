#pragma once

#include "clique/non_edges.hh"
#include "gss/proof/proof_log.hh"
#include "mcs/association.hh"
#include "mcs/encoding.hh"
#include "mcs/exclusions.hh"

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

namespace gss::mcs {

/// The reduction to clique, derived from the model: enough of a node's live pairs are chosen, and no two that
/// clash. The clique solver's own proof then goes on from there.
class Reduction final : private clique::NonEdges {
public:
    Reduction(const Encoding& encoding, Exclusions& exclusions, proof::ProofLog& log,
              proof::ConstraintId demand)
        : encoding_(encoding), exclusions_(exclusions), log_(log), demand_(demand)
    {
    }

    /// Returns a constraint that only a literal of `unmapped` can satisfy, for the caller to retire. They
    /// deny the node's pairs, and once all are false, the hints falsify every other choice that is not live.
    proof::ConstraintId refute(Association& association, int need, std::span<const proof::Literal> unmapped,
                               std::span<const proof::ConstraintId> hints);

private:
    proof::ConstraintId demand_of_live(std::span<const proof::Literal> unmapped,
                                       std::span<const proof::ConstraintId> hints);

    [[nodiscard]] Vertex vertex_count() const override { return static_cast<Vertex>(live_.size()); }
    [[nodiscard]] proof::Variable variable(Vertex v) const override { return live_[v]->variable; }
    [[nodiscard]] bool contains(Vertex u, Vertex v) const override
    {
        return u != v && !association_->adjacent(u, v);
    }
    [[nodiscard]] proof::ConstraintId id(Vertex u, Vertex v) const override;
    [[nodiscard]] Vertex degree(Vertex v) const override { return degrees_[v]; }

    const Encoding& encoding_;
    Exclusions& exclusions_;
    proof::ProofLog& log_;
    proof::ConstraintId demand_;
    proof::ConstraintId demand_of_choices_ = proof::ConstraintId::none;

    /// By the places of the two choices.
    mutable std::unordered_map<std::uint64_t, proof::ConstraintId> clashes_;

    const Association* association_ = nullptr;
    std::vector<const Table::Choice*> live_;
    std::vector<Vertex> degrees_;
};

} // namespace gss::mcs
