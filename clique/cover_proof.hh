#pragma once

#include "clique/at_most_one.hh"
#include "clique/cover.hh"
#include "clique/non_edges.hh"
#include "gss/proof/derivation.hh"

#include <boost/multiprecision/cpp_int.hpp>

#include <span>
#include <vector>

namespace gss::clique {

/// Derives the bound that a cover gives: its classes for each fold, less one for each conflict.
/// docs/clique-proofs.md has the algebra.
class CoverProof {
public:
    CoverProof(const NonEdges& non_edges, AtMostOne& at_most_one)
        : non_edges_(non_edges), at_most_one_(at_most_one)
    {
    }

    /// Leaves that bound on top of the derivation, but for the classes of one vertex that no conflict
    /// involves. Those go to `lone`, because weakening them away is cheaper. False if nothing else is left to
    /// bound.
    bool push(proof::Derivation& derivation, const Cover& cover, std::vector<Vertex>& lone);

private:
    /// A step is used once for each path from it to the conflict, and paths can double with every step.
    using Multiplier = boost::multiprecision::cpp_int;

    static constexpr std::size_t no_group = ~std::size_t{0};

    struct Class {
        std::size_t group = no_group;

        /// How often the conflict in hand counts the class.
        Multiplier uses;
    };

    struct Group {
        /// Derives how many of the classes a clique leaves out.
        proof::Derivation bound;
        std::vector<std::size_t> classes;
        bool absorbed = false;

        /// The most `uses` among the classes.
        Multiplier uses;
    };

    void prove_conflict(std::span<const Step> steps);
    void push_step(proof::Derivation& derivation, proof::Sum& sum, std::span<const Step> steps);
    void top_up(proof::Derivation& derivation, proof::Sum& sum, std::size_t colour_class,
                const Multiplier& level);

    [[nodiscard]] Vertex vertex_of(Step step) const
    {
        return cover_->members(step.colour_class)[step.member];
    }

    const NonEdges& non_edges_;
    AtMostOne& at_most_one_;
    const Cover* cover_ = nullptr;
    std::vector<Class> classes_;
    std::vector<Group> groups_;
    std::size_t group_count_ = 0;
    std::vector<Vertex> unexplained_;
    std::vector<Vertex> victims_;
};

} // namespace gss::clique
