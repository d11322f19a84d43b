#pragma once

#include "gss/graph.hh"

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace gss::clique {

/// One step of the unit propagation that led to a conflict between colour classes.
struct Step {
    enum class Kind : std::uint8_t {
        assumed, ///< the class is a single vertex that was given no colour; suppose that it is chosen
        forced,  ///< the class must supply a vertex, and has only one left
        spent,   ///< the class has none left, and is one of those that its group can spare
        failed,  ///< the class must supply a vertex, and has none left
    };

    Kind kind;
    std::uint16_t colour_class;

    /// If assumed or forced: which member of the class, counted from 0.
    std::uint16_t member;
};

/// Why some vertices hold no large clique. They are split into independent sets, of which a clique uses each
/// at most once, and each conflict shows that it must leave out one more.
///
/// The classes of a conflict form a group. A later conflict that touches a group absorbs it, and the merged
/// group leaves out as many classes as it has conflicts.
///
/// A fractional cover has no conflicts. Each vertex lies in as many classes as it has folds.
class Cover {
public:
    void clear()
    {
        vertices_.clear();
        ends_.resize(1);
        steps_.clear();
        folds_ = 1;
    }

    /// Becomes the colouring that gives `vertices[i]` the colour `colours[i]`, which is below `count`.
    template <class Colour>
    void assign(std::span<const Vertex> vertices, std::span<const Colour> colours, std::size_t count)
    {
        clear();
        ends_.assign(count + 2, 0);
        for (const Colour colour : colours)
            ++ends_[std::size_t{colour} + 2];
        std::partial_sum(ends_.begin(), ends_.end(), ends_.begin());
        vertices_.resize(vertices.size());
        for (std::size_t i = 0; i < vertices.size(); ++i)
            vertices_[ends_[std::size_t{colours[i]} + 1]++] = vertices[i];
        ends_.pop_back();
    }

    void add_member(Vertex v) { vertices_.push_back(v); }
    void end_class() { ends_.push_back(vertices_.size()); }
    void add_step(Step step) { steps_.push_back(step); }
    void set_folds(std::size_t folds) { folds_ = folds; }

    [[nodiscard]] std::size_t folds() const { return folds_; }
    [[nodiscard]] std::size_t class_count() const { return ends_.size() - 1; }

    [[nodiscard]] std::span<const Vertex> members(std::size_t colour_class) const
    {
        return {vertices_.data() + ends_[colour_class], vertices_.data() + ends_[colour_class + 1]};
    }

    /// The conflicts in the order found, each written backwards: from its `failed` step to its `assumed` one.
    [[nodiscard]] std::span<const Step> steps() const { return steps_; }

private:
    std::vector<Vertex> vertices_;
    std::vector<std::size_t> ends_{0};
    std::vector<Step> steps_;
    std::size_t folds_ = 1;
};

} // namespace gss::clique
