#pragma once

#include "clique/model.hh"
#include "clique/model_non_edges.hh"
#include "gss/proof/proof_log.hh"

#include <optional>
#include <unordered_map>
#include <vector>

namespace gss::clique {

/// What a chosen vertex excludes, from a model of either kind. The compact model's non-edges are derived when
/// they are first cited.
class Premises final : public NonEdges {
public:
    Premises(const Model& model, proof::ProofLog& log, run::Watch& watch);

    [[nodiscard]] Vertex vertex_count() const override { return model_.graph.vertex_count(); }
    [[nodiscard]] proof::Variable variable(Vertex v) const override { return variable_of(v); }
    [[nodiscard]] bool contains(Vertex u, Vertex v) const override;
    [[nodiscard]] proof::ConstraintId id(Vertex u, Vertex v) const override;
    [[nodiscard]] Vertex degree(Vertex v) const override;

    /// If `v` is chosen, then none of its non-neighbours is. None if it has none.
    proof::ConstraintId exclusion(Vertex v) const;

    /// That will not be cited for a while. In the compact model it is far longer than what it follows from,
    /// and so is retired.
    void release(Vertex v) const;

private:
    const Model& model_;
    proof::ProofLog& log_;
    std::optional<ModelNonEdges> stated_;
    mutable std::vector<proof::ConstraintId> exclusions_;

    /// By the lesser vertex, and in the low half the greater.
    mutable std::unordered_map<std::uint64_t, proof::ConstraintId> derived_;

    /// Non-edges are asked for in runs that share a vertex. These are the first vertex of the last one, and
    /// the vertex whose exclusion is kept for the run.
    mutable Vertex last_first_ = 0;
    mutable std::optional<Vertex> borrowed_;
};

} // namespace gss::clique
