#pragma once

#include "clique/model.hh"
#include "clique/non_edges.hh"
#include "gss/proof/proof_log.hh"

#include <limits>
#include <span>
#include <unordered_map>
#include <vector>

namespace gss::clique {

/// The non-edges among the vertices that peeling leaves, derived from the compact model.
///
/// Showing that a vertex excludes any non-neighbour takes a step as long as the core. So a rehearsal of the
/// proof first finds the non-edges that it cites, and then each vertex takes that step once for all of its
/// own.
class CoreNonEdges final : public NonEdges {
public:
    /// `exclusions` has, for each vertex outside the core, the constraint that it is not chosen, and none for
    /// the others. `place` orders the vertices, those of high degree last.
    CoreNonEdges(const Model& model, std::span<const Vertex> place,
                 std::vector<proof::ConstraintId> exclusions, proof::ProofLog& log);

    [[nodiscard]] Vertex vertex_count() const override { return graph_.vertex_count(); }
    [[nodiscard]] proof::Variable variable(Vertex v) const override { return variable_of(v); }
    [[nodiscard]] bool contains(Vertex u, Vertex v) const override
    {
        return u != v && !graph_.has_edge(u, v);
    }

    /// In the rehearsal, it only notes the pair.
    [[nodiscard]] proof::ConstraintId id(Vertex u, Vertex v) const override;

    /// Beyond any count, so that no lemma about all of a vertex's non-edges is ever worth deriving.
    [[nodiscard]] Vertex degree(Vertex /*v*/) const override { return std::numeric_limits<Vertex>::max(); }

    /// Derives the non-edges that were asked for.
    void end_rehearsal();

private:
    void derive(Vertex v, std::span<const Vertex> others) const;

    const Graph& graph_;
    std::span<const Vertex> place_;
    std::vector<proof::ConstraintId> exclusions_;
    proof::ProofLog& log_;
    bool is_rehearsing_ = true;

    /// The size is at least the number of the core's vertices that are chosen.
    proof::ConstraintId core_size_ = Model::size_constraint;

    /// By the earlier vertex, and in the low half the later.
    mutable std::unordered_map<std::uint64_t, proof::ConstraintId> ids_;
};

} // namespace gss::clique
