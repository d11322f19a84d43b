#pragma once

#include "clique/guide.hh"
#include "clique/order.hh"
#include "weighted/workspace.hh"

#include <span>
#include <utility>

GSS_BEGIN_TARGET
namespace gss::weighted::inline GSS_TARGET {

/// Branch and bound. A node covers its candidates with classes that weigh as much as would only match the
/// incumbent, and branches on the vertices that are left over.
///
/// The observer hears `branch` and `backtrack` around each child, and `bounded` once for each node.
template <class Observer>
class Search {
public:
    /// `weights` are by the input graph's vertex.
    Search(Workspace& space, std::span<const Weight> weights, Incumbent& incumbent, run::Watch& watch,
           clique::Guide* guide, Observer observer)
        : space_(space), weights_(weights), incumbent_(incumbent), watch_(watch), guide_(guide),
          observer_(std::move(observer))
    {
        space.path.clear();
    }

    /// False if the search was cut short, by its guide or because a clique of the decided weight has been
    /// found.
    template <unsigned W>
    bool run(const Subgraph<W>& whole)
    {
        expand_whole(whole, static_cast<unsigned>(space_.vertices.size()), weight_of_clique());
        return !cut_short_;
    }

    /// The same for a part that another thread has given away.
    template <unsigned W>
    bool run(const Subgraph<W>& whole, const clique::Subproblem& part)
    {
        std::vector<Vertex> chosen = std::exchange(space_.clique, part.clique);
        Storey<W>& storey = space_.storeys.at<W>();
        Node<W>& node = storey.push_node();
        node.candidates = BitSet<W>{};
        for (const Position v : part.candidates)
            node.candidates.insert(v);
        expand(whole, node, weight_of_clique(), true);
        storey.pop_node();
        space_.clique = std::move(chosen);
        return !cut_short_;
    }

private:
    /// How many vertices may fail to join a node's bound before the rest are not tried.
    static constexpr int patience = 2;

    /// `may_narrow` is false for a node that has just been copied.
    template <unsigned W>
    [[gnu::noinline]] void expand(const Subgraph<W>& graph, Node<W>& node, Weight weight, bool may_narrow)
    {
        Storey<W>& storey = space_.storeys.at<W>();
        incumbent_.offer(space_.clique, weight);
        if (incumbent_.suffices() || (may_narrow && expand_narrower(graph, node, weight)))
            return;
        storey.bound.colour(graph, space_.weights.data(), node, incumbent_.to_beat() - weight, watch_);
        if (node.branches.any() && storey.bound.class_count > 0)
            storey.conflicts.tighten(graph, space_.weights.data(), node, storey.bound, patience, watch_);
        ++space_.nodes;
        observer_.bounded(graph, storey.bound);

        space_.path.push(node.level(graph, space_.clique.size()));
        while (node.branches.any() && carry_on()) {
            const unsigned v = node.branches.last();
            node.branches.erase(v);
            node.candidates.erase(v);
            space_.clique.push_back(space_.vertices[graph.origin[v]]);
            observer_.branch(space_.clique.back());
            expand(graph, storey.push_child(graph, node, v), weight + space_.weights[graph.origin[v]], true);
            storey.pop_node();
            space_.clique.pop_back();
            observer_.backtrack();
        }
        space_.path.pop();
    }

    bool carry_on()
    {
        cut_short_ = cut_short_ || incumbent_.suffices() ||
                     (guide_ != nullptr && guide_->is_due(watch_.spent()) && guide_->advise());
        return !cut_short_;
    }

    /// Goes on with the same node in a matrix of its own, with narrower sets. False if its candidates are too
    /// many, or there is no room.
    template <unsigned W>
    bool expand_narrower(const Subgraph<W>& graph, const Node<W>& node, Weight weight)
    {
        constexpr unsigned narrower = clique::narrower(W);
        if (W == 1 || node.candidates.size() > BitSet<narrower>::capacity)
            return false;
        const unsigned size = node.candidates.size();
        const std::span order(space_.order.data(), size);
        clique::keep_order(node.candidates, order);
        bool done = false;
        clique::with_width<narrower>(size, [&]<unsigned To>() {
            Storey<To>& storey = space_.storeys.at<To>();
            if (!storey.has_room_for(size))
                return;
            expand_whole(storey.push_subgraph(graph, order, watch_), size, weight);
            storey.pop_subgraph(size);
            done = true;
        });
        return done;
    }

    template <unsigned W>
    void expand_whole(const Subgraph<W>& graph, unsigned size, Weight weight)
    {
        Storey<W>& storey = space_.storeys.at<W>();
        Node<W>& node = storey.push_node();
        node.candidates = BitSet<W>::below(size);
        expand(graph, node, weight, false);
        storey.pop_node();
    }

    [[nodiscard]] Weight weight_of_clique() const
    {
        Weight weight = 0;
        for (const Vertex v : space_.clique)
            weight += weights_[v];
        return weight;
    }

    Workspace& space_;
    std::span<const Weight> weights_;
    Incumbent& incumbent_;
    run::Watch& watch_;
    clique::Guide* guide_;
    [[no_unique_address]] Observer observer_;
    bool cut_short_ = false;
};

} // namespace gss::weighted::inline GSS_TARGET
GSS_END_TARGET
