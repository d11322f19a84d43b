#pragma once

#include "gss/run/watch.hh"
#include "mcs/partition.hh"
#include "mcs/splitter.hh"

#include <algorithm>
#include <cstdint>
#include <span>

GSS_BEGIN_TARGET
namespace gss::mcs::inline GSS_TARGET {

/// Refutes small subtrees by plain McSplit on vertices. It takes several times as many nodes as the search
/// that looks ahead, at a tenth of the cost each.
template <unsigned N>
class Probe {
public:
    using Set = bits::SetBelow<N>;
    using Class = BitClass<N>;

    Probe(const Splitter<N>& splitter, run::Watch& watch) : splitter_(splitter), watch_(watch) {}

    /// True if it finds that the classes, which are followed by room for a search, cannot supply `need`
    /// pairs. Each next left item must be in the frontier, or a neighbour of one that was mapped.
    bool refutes(std::span<Class> classes, int bound, int need, const Set& frontier)
    {
        Record& record = records_[need][std::min(bound - need, most_spare)];
        if (record.rest > 0) {
            --record.rest;
            return false;
        }
        Class* const copy = classes.data() + classes.size();
        budget_ = most_nodes;
        const bool fails = !may_supply(copy, std::ranges::copy(classes, copy).out, bound, need, frontier);
        nodes_ += static_cast<std::uint64_t>(most_nodes - budget_);
        watch_.spend((most_nodes - budget_) *
                     static_cast<run::Work>(30 + 6 * classes.size() * (1 + N / 128)));

        // Nodes of one need and bound are much alike. So where it gives up, it rests for longer each time.
        if (budget_ < 0) {
            record.penalty = static_cast<std::uint8_t>(std::min(record.penalty + 8, 31));
            record.rest = static_cast<std::uint8_t>(1 << (record.penalty / 4));
        }
        else if (record.penalty > 0)
            --record.penalty;
        return fails;
    }

    [[nodiscard]] std::uint64_t nodes() const { return nodes_; }

private:
    /// More saves looking ahead, and wastes more when it is not enough.
    static constexpr int most_nodes = 128;
    static constexpr int most_spare = 7;

    struct Record {
        std::uint8_t penalty;
        std::uint8_t rest;
    };

    /// Also true once the budget is spent.
    bool may_supply(Class* begin, Class* end, int bound, int need, const Set frontier)
    {
        if (need <= 0 || --budget_ < 0)
            return true;
        for (const Class& twins = splitter_.twins(); bound >= need;) {
            const unsigned choice = choose({begin, end}, frontier);
            if (choice == no_choice)
                break;
            Class& own = begin[choice / 2 % N];
            const auto side = static_cast<Side>(choice % 2);
            Item item = choice / (2 * N) % N;
            const Set& partners = own.sides[opposite(side)];
            for (Set untried = partners; untried.any();) {
                const Item partner = untried.first();
                untried.erase(partner);
                if (twins.sides[opposite(side)].contains(partner) && partners.contains(partner - 1))
                    continue;
                const std::array items = Branch{side, item}.with(partner).items;
                const auto parts = splitter_.split({begin, end}, items, {0, 0}, end);
                if (parts.bound >= need - 1 && may_supply(end, parts.end, parts.bound, need - 1,
                                                          frontier | splitter_.left_neighbours(items[left])))
                    return true;
            }
            do {
                own.sides[side].erase(item++);
                --bound;
            } while (item < N && twins.sides[side].contains(item) && own.sides[side].contains(item));
            if (own.sides[side].empty())
                own = *--end;
        }
        return false;
    }

    static constexpr unsigned no_choice = ~0U;

    /// The class whose larger side is smallest, and the first item of its smaller side. From the top, the
    /// digits of the result are that size, the item, the class and the side.
    static unsigned choose(std::span<const Class> classes, const Set& frontier)
    {
        unsigned best = no_choice;
        for (unsigned c = 0; c < classes.size(); ++c) {
            const unsigned on_left = classes[c].sides[left].size();
            const unsigned on_right = classes[c].sides[right].size();
            const unsigned side = on_right < on_left ? right : left;
            const unsigned choice =
                ((std::max(on_left, on_right) * N + classes[c].sides[side].first()) * N + c) * 2 + side;
            best = std::min(best, choice | (0U - (classes[c].sides[left].intersects(frontier) ? 0U : 1U)));
        }
        return best;
    }

    const Splitter<N>& splitter_;
    run::Watch& watch_;
    int budget_ = 0;
    std::uint64_t nodes_ = 0;
    Record records_[N + 1][most_spare + 1] = {};
};

} // namespace gss::mcs::inline GSS_TARGET
GSS_END_TARGET
