#pragma once

#include "gss/proof/proof_log.hh"
#include "subgraph/problem.hh"

#include <span>
#include <vector>

namespace gss::subgraph {

/// The pairs that have been shown to be in no solution.
class Exclusions {
public:
    /// With `merges`, those of one vertex are added up once they have been cited often enough, so that one
    /// hint serves for all. That pays only while the sum is short.
    Exclusions(const Problem& problem, bool merges, proof::ProofLog& log)
        : targets_(problem.target.size()), merges_(merges), log_(log), rows_(problem.pattern.size())
    {
    }

    [[nodiscard]] bool has(Pair pair) const
    {
        const Row& row = rows_[pair.a];
        return !row.lemmas.empty() && row.lemmas[pair.u] != proof::ConstraintId::none;
    }

    void add(Pair pair, proof::ConstraintId lemma);

    /// Sets the hints to ones that exclude those pairs, which it has.
    void cite(std::span<const Pair> pairs, std::vector<proof::ConstraintId>& hints);

private:
    /// In place of a lemma that is part of its row's sum.
    static constexpr proof::ConstraintId in_sum{~std::uint64_t{0}};

    struct Row {
        std::vector<proof::ConstraintId> lemmas;
        proof::ConstraintId sum = proof::ConstraintId::none;

        /// The values outside the sum, and how often they have been cited.
        std::vector<Vertex> loose;
        std::size_t citations = 0;
    };

    void merge(Row& row);

    std::size_t targets_;
    bool merges_;
    proof::ProofLog& log_;
    std::vector<Row> rows_;
};

} // namespace gss::subgraph
