#pragma once

#include "gss/proof/model_writer.hh"
#include "gss/run/watch.hh"
#include "subgraph/definition.hh"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace gss::subgraph {

/// The models, as docs/models.md states them. A released model never changes.
///
/// Nothing is stored: any constraint of the standard model is made from its number, which counts from 1.
class Model {
public:
    static constexpr const char* standard_kind = "standard";
    static constexpr const char* compact_kind = "compact";
    static constexpr std::uint64_t version = 1;

    using Number = std::uint64_t;

    /// Throws InputError if the constraints are too many to number.
    Model(const Instance& instance, run::Watch& watch);

    /// That a goes to u.
    static proof::Variable variable(Vertex a, Vertex u) { return proof::table_variable('x', a, u); }

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] Number size() const { return starts_.back(); }

    /// About how many the standard model has in all.
    [[nodiscard]] double terms() const;

    void write_standard(proof::ModelWriter& writer) const;
    void write_compact(std::span<const Number> numbers, proof::ModelWriter& writer) const;

    /// A value for every variable, always in the same order.
    [[nodiscard]] std::vector<proof::Literal> assignment_for(Images images) const;

    /// For each vertex, the last image that is true in an assignment of that order.
    [[nodiscard]] std::vector<Vertex> images_in(std::span<const proof::Literal> assignment) const;

    [[nodiscard]] Number some_image(Vertex a) const { return number(some_images, a); }
    [[nodiscard]] Number one_image(Vertex a) const { return number(one_images, a); }

    /// The group is 0 in an injective problem, and otherwise the vertex whose neighbours differ.
    [[nodiscard]] Number distinct(Vertex group, Vertex u) const
    {
        return number(distincts, group * targets_ + u);
    }

    /// For a b that has an arc from or to a, and for another b that has none.
    [[nodiscard]] Number link(Vertex a, Vertex u, Vertex b) const;
    [[nodiscard]] Number apart(Vertex a, Vertex u, Vertex b) const;

    [[nodiscard]] Number forbidden(Vertex a) const { return number(forbiddens, a); }

    /// By their places in the question.
    [[nodiscard]] Number less_than(std::size_t order, Vertex u) const
    {
        return number(less_thans, order * targets_ + u);
    }
    [[nodiscard]] Number occurrence(std::size_t order, Vertex b) const
    {
        return number(occurrences, order * patterns_ + b);
    }

private:
    enum Block {
        some_images,
        one_images,
        distincts,
        links,
        aparts,
        forbiddens,
        less_thans,
        occurrences,
        blocks
    };
    using Literals = std::vector<proof::Literal>;

    [[nodiscard]] Number number(Block block, std::uint64_t place) const { return starts_[block] + place + 1; }

    void write(Number number, Literals& literals, proof::ModelWriter& writer) const;

    // Each appends the literals of the constraint at that place in its block.
    void list_row(Vertex a, Vertex first, bool negated, Literals& literals) const;
    void list_distinct(std::uint64_t place, Literals& literals) const;
    void list_link(std::uint64_t place, Literals& literals) const;
    void list_apart(std::uint64_t place, Literals& literals) const;
    void list_forbidden(Vertex a, Literals& literals) const;
    void list_less_than(std::uint64_t place, Literals& literals) const;
    void list_occurrence(std::uint64_t place, Literals& literals) const;

    const Instance& instance_;
    run::Watch& watch_;
    std::uint64_t patterns_;
    std::uint64_t targets_;

    /// With an edge wherever the input has an arc.
    Graph pattern_;
    Graph target_;

    /// How many linked and unlinked pairs start at earlier vertices of the pattern, and last, in all.
    std::vector<std::uint64_t> links_before_{0};
    std::vector<std::uint64_t> aparts_before_{0};

    /// How many constraints come before each block.
    std::array<Number, blocks + 1> starts_{};
};

} // namespace gss::subgraph
