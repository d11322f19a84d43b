#pragma once

#include "weighted/bound.hh"

#include <algorithm>
#include <span>
#include <vector>

GSS_BEGIN_TARGET
namespace gss::weighted::inline GSS_TARGET {

/// Covers more vertices with the same classes, by unit propagation as in MaxSAT (Fang, Li and Xu; Jiang, Li,
/// Liu and Manyà). It supposes that a vertex is chosen and that every class is used.
template <unsigned W>
class Conflicts {
public:
    using Set = BitSet<W>;

    explicit Conflicts(unsigned vertices) : waiting_(2 * vertices), trail_(vertices + 1) {}

    /// Tries the branches in order, until so many have failed.
    [[gnu::noinline]] void tighten(const Subgraph<W>& graph, const Weight* weights, Node<W>& node,
                                   Bound<W>& bound, int patience, run::Watch& watch)
    {
        non_neighbours_ = graph.non_neighbours;
        bound_ = &bound;
        for (unsigned c = 0; c < bound.class_count; ++c)
            bound.classes[c] -= node.branches;
        for (Set untried = node.branches; untried.any() && patience > 0;) {
            const unsigned v = untried.first();
            untried.erase(v);
            if (cover(v, weights[graph.origin[v]]))
                node.branches.erase(v);
            else
                --patience;
            watch.spend(set_work<W> * std::exchange(looks_, 0));
        }
    }

private:
    /// A class that was left with one vertex.
    struct Forcing {
        Set alive_before;
        unsigned colour_class;
        Position vertex;
    };

    /// False if it fails, and then nothing has changed.
    bool cover(unsigned v, Weight weight)
    {
        Bound<W>& bound = *bound_;
        const std::size_t conflicts_before = bound.conflicts.size();
        weight = find_hosts(v, weight);
        if (weight > 0)
            weight = propagate(v, weight);
        if (weight > bound.spare) {
            take_back(conflicts_before);
            return false;
        }
        for (const unsigned c : hosts_)
            bound.classes[c].insert(v);
        if (weight > 0) {
            bound.spare -= weight;
            bound.classes[bound.class_count] = Set{};
            bound.classes[bound.class_count].insert(v);
            bound.free[bound.class_count++] = weight;
        }
        return true;
    }

    /// Sorts the classes into those that `v` could join and the others. Returns the weight that the former
    /// leave.
    Weight find_hosts(unsigned v, Weight weight)
    {
        const Bound<W>& bound = *bound_;
        hosts_.clear();
        waiting_count_ = 0;
        looks_ += bound.class_count;
        for (unsigned c = 0; c < bound.class_count && weight > 0; ++c) {
            if ((bound.classes[c] - non_neighbours_[v]).any()) {
                waiting_[waiting_count_] = c;
                waiting_count_ += bound.free[c] > 0 ? 1 : 0;
            }
            else if (bound.free[c] > 0) {
                hosts_.push_back(c);
                weight -= bound.free[c];
            }
        }
        return weight;
    }

    /// Returns the weight that conflicts leave.
    Weight propagate(unsigned v, Weight weight)
    {
        const Bound<W>& bound = *bound_;
        Set alive = ~non_neighbours_[v];
        Set chosen{};
        depth_ = 0;
        for (unsigned i = 0, in_vain = 0; in_vain < waiting_count_; i = i + 1 == waiting_count_ ? 0 : i + 1) {
            const unsigned c = waiting_[i];
            const Set left = bound.classes[c] & alive;
            ++in_vain;
            ++looks_;
            if (left.size() > 1 || left.intersects(chosen) || bound.free[c] == 0)
                continue;
            in_vain = 0;
            if (left.any()) {
                const unsigned u = left.first();
                trail_[depth_++] = {alive, c, static_cast<Position>(u)};
                alive -= non_neighbours_[u];
                chosen.insert(u);
                continue;
            }
            weight -= add_conflict(v, c, weight);
            if (weight == 0)
                break;
            // What a class has forced falls with the last of its weight.
            const std::span trail(trail_.data(), depth_);
            const auto spent = std::ranges::find_if(
                trail, [&](const Forcing& step) { return bound.free[step.colour_class] == 0; });
            if (spent != trail.end())
                alive = spent->alive_before;
            for (const Forcing& step : std::span(spent, trail.end()))
                chosen.erase(step.vertex);
            depth_ = static_cast<unsigned>(spent - trail.begin());
        }
        return weight;
    }

    /// Traces the failure of a class back through the trail. Returns the weight that it covers.
    Weight add_conflict(unsigned v, unsigned failed, Weight weight)
    {
        Bound<W>& bound = *bound_;
        const std::size_t begin = bound.steps.size();
        bound.steps.push_back({failed, 0});
        weight = std::min(weight, bound.free[failed]);
        Set excluded = bound.classes[failed];
        for (unsigned i = depth_; i-- > 0;) {
            const Forcing& step = trail_[i];
            if (!excluded.intersects(step.alive_before & non_neighbours_[step.vertex]))
                continue;
            excluded |= bound.classes[step.colour_class];
            bound.steps.push_back({step.colour_class, step.vertex});
            weight = std::min(weight, bound.free[step.colour_class]);
        }
        looks_ += 4 + 2 * depth_;
        for (const auto step : std::span(bound.steps).subspan(begin))
            bound.free[step.colour_class] -= weight;
        bound.conflicts.push_back({static_cast<Position>(v), weight, bound.steps.size()});
        return weight;
    }

    void take_back(std::size_t conflicts)
    {
        Bound<W>& bound = *bound_;
        while (bound.conflicts.size() > conflicts) {
            const Weight weight = bound.conflicts.back().weight;
            bound.conflicts.pop_back();
            for (const std::size_t end = bound.conflicts.empty() ? 0 : bound.conflicts.back().end;
                 bound.steps.size() > end; bound.steps.pop_back())
                bound.free[bound.steps.back().colour_class] += weight;
        }
    }

    const Set* non_neighbours_ = nullptr;
    Bound<W>* bound_ = nullptr;
    std::vector<unsigned> hosts_;
    Buffer<unsigned> waiting_;
    unsigned waiting_count_ = 0;
    Buffer<Forcing> trail_;
    unsigned depth_ = 0;
    run::Work looks_ = 0;
};

} // namespace gss::weighted::inline GSS_TARGET
GSS_END_TARGET
