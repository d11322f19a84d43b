#pragma once

#include "mcs/model.hh"
#include "mcs/problem.hh"

#include <cstdint>
#include <vector>

namespace gss::mcs {

/// Translates between the search's items and the rows and columns of a written model.
class Encoding {
public:
    Encoding(const Model& model, const Problem& problem) : model_(model), problem_(problem)
    {
        for (const Side side : {left, right}) {
            items_[side].resize(problem.sides[side].size());
            for (Item item = 0; item < problem.sides[side].size(); ++item)
                items_[side][origin(side, item)] = item;
        }
    }

    [[nodiscard]] const Model& model() const { return model_; }
    [[nodiscard]] const Problem& problem() const { return problem_; }
    [[nodiscard]] const Table& table() const { return model_.items(); }

    /// The item's row, or its column.
    [[nodiscard]] std::uint32_t origin(Side side, Item item) const
    {
        return problem_.sides[side][item].origin;
    }

    [[nodiscard]] const Table::Line& line(Side side, Item item) const
    {
        return (side == left ? table().rows : table().columns)[origin(side, item)];
    }

    [[nodiscard]] const Table::Choice& choice(Pair pair) const
    {
        return *table().find(origin(left, pair.items[left]), origin(right, pair.items[right]), pair.reversed);
    }

    /// Its place among the table's choices.
    [[nodiscard]] std::size_t place(const Table::Choice& choice) const
    {
        return static_cast<std::size_t>(&choice - table().choices.data());
    }

    [[nodiscard]] Pair pair(const Table::Choice& choice) const
    {
        return {{items_[left][choice.row], items_[right][choice.column]}, choice.reversed};
    }

private:
    const Model& model_;
    const Problem& problem_;
    std::vector<Item> items_[2];
};

} // namespace gss::mcs
