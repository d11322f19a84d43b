#pragma once

#include "clique/colour.hh"
#include "clique/effort.hh"
#include "clique/guide.hh"
#include "clique/incumbent.hh"
#include "clique/order.hh"
#include "clique/outline.hh"
#include "clique/workspace.hh"

#include <span>
#include <utility>

GSS_BEGIN_TARGET
namespace gss::clique::inline GSS_TARGET {

/// Branch and bound. A node colours its candidates with as many colours as would only match the incumbent,
/// and branches on the vertices that are left over.
///
/// The observer hears `branch` and `backtrack` around each child, and `bounded` once for each node.
template <class Observer>
class Search {
public:
    Search(Workspace& space, Outline& outline, Incumbent& incumbent, run::Watch& watch, Guide* guide,
           Effort effort, Observer observer)
        : space_(space), outline_(outline), incumbent_(incumbent), watch_(watch), guide_(guide),
          effort_(effort), observer_(std::move(observer))
    {
        space.path.clear();
    }

    /// False if the search was cut short, by its guide or because a clique of the decided size has been
    /// found.
    template <unsigned W>
    bool run(const Subgraph<W>& whole)
    {
        expand_whole(whole, static_cast<unsigned>(outline_.vertices.size()),
                     outline_.order == CliqueOrder::colouring);
        return !cut_short_;
    }

    /// The same for a part that another thread has given away.
    template <unsigned W>
    bool run(const Subgraph<W>& whole, const Subproblem& part)
    {
        std::vector<Vertex> chosen = std::exchange(outline_.clique, part.clique);
        const auto size = static_cast<unsigned>(part.candidates.size());
        with_width<W>(size, [&]<unsigned To>() {
            Storey<To>& storey = space_.storeys.at<To>();
            expand_whole(storey.push_subgraph(whole, part.candidates, watch_), size, true);
            storey.pop_subgraph(size);
        });
        outline_.clique = std::move(chosen);
        return !cut_short_;
    }

private:
    /// `may_sort` is false for a node that has just been sorted.
    template <unsigned W>
    void expand(const Subgraph<W>& graph, Node<W>& node, bool may_sort)
    {
        Storey<W>& storey = space_.storeys.at<W>();
        if (may_sort && should_narrow(node) && expand_copy(graph, node, CliqueOrder::input))
            return;
        const unsigned uncoloured = colour_candidates(graph, node);
        if (may_sort && should_sort(uncoloured) && expand_copy(graph, node, outline_.order))
            return;
        if (uncoloured > 0 && storey.bound.class_count > 1)
            storey.tighten(graph, node, effort_, watch_);
        ++outline_.nodes;
        observer_.bounded(graph, storey.bound, node);
        if (room() < 0)
            incumbent_.offer(outline_.clique);
        if (node.branches.empty())
            return;

        space_.path.push(node.level(graph, outline_.clique.size()));
        while (node.branches.any() && carry_on()) {
            const unsigned v = node.branches.last();
            node.branches.erase(v);
            node.candidates.erase(v);
            observer_.branch(graph, node, v);
            outline_.clique.push_back(outline_.vertices[graph.origin[v]]);
            expand(graph, storey.push_child(graph, node, v), true);
            storey.pop_node();
            outline_.clique.pop_back();
            observer_.backtrack();
        }
        space_.path.pop();
    }

    /// How many more vertices the clique may gain without beating the incumbent.
    [[nodiscard]] int room() const { return incumbent_.to_beat() - static_cast<int>(outline_.clique.size()); }

    bool carry_on()
    {
        cut_short_ = cut_short_ || incumbent_.suffices() ||
                     (guide_ != nullptr && guide_->is_due(watch_.spent()) && guide_->advise());
        return !cut_short_;
    }

    /// Returns how many are left uncoloured.
    template <unsigned W>
    unsigned colour_candidates(const Subgraph<W>& graph, Node<W>& node)
    {
        constexpr run::Work node_work = 30;
        Bound<W>& bound = space_.storeys.at<W>().bound;
        node.branches = node.candidates;
        bound.class_count =
            colour(graph.non_neighbours, node.branches, room(), bound.classes.data(), bound.movable);
        bound.inference_count = 0;
        watch_.spend(node_work + (node.candidates.size() + 2 * bound.class_count) * set_work<W>);
        return node.branches.size();
    }

    /// Narrower sets soon repay a copy. Under the colouring order, nearly every node is copied anyway.
    template <unsigned W>
    [[nodiscard]] bool should_narrow(const Node<W>& node) const
    {
        return W > 1 && outline_.order != CliqueOrder::colouring &&
               node.candidates.size() <= BitSet<narrower(W)>::capacity;
    }

    [[nodiscard]] bool should_sort(unsigned uncoloured) const
    {
        return outline_.order != CliqueOrder::input &&
               uncoloured >= (outline_.order == CliqueOrder::colouring ? 1 : effort_.sort_from);
    }

    /// Goes on with the same node in a matrix of its own, in that order and as narrow as can be.
    /// False if the node is not worth it, or there is no room.
    template <unsigned W>
    [[gnu::noinline]] bool expand_copy(const Subgraph<W>& graph, const Node<W>& node, CliqueOrder order)
    {
        const unsigned size = node.candidates.size();
        bool done = false;
        if (room() > 0 && static_cast<int>(size) > room())
            with_width<W>(size, [&]<unsigned To>() {
                Storey<To>& storey = space_.storeys.at<To>();
                if (!storey.has_room_for(size))
                    return;
                expand_whole(storey.push_subgraph(graph, sort(graph, node, size, order), watch_), size,
                             order == CliqueOrder::input);
                storey.pop_subgraph(size);
                done = true;
            });
        return done;
    }

    template <unsigned W>
    [[gnu::noinline]] std::span<const Position> sort(const Subgraph<W>& graph, const Node<W>& node,
                                                     unsigned size, CliqueOrder order)
    {
        const std::span sorted(space_.order.data(), size);
        if (order == CliqueOrder::colouring)
            space_.class_order.sort(graph.origin, node.candidates, outline_.partition.class_of,
                                    outline_.partition.classes, sorted);
        else if (order == CliqueOrder::degeneracy)
            order_by_degeneracy(graph.non_neighbours, node.candidates, sorted, watch_);
        else
            keep_order(node.candidates, sorted);
        watch_.spend(size * set_work<W>);
        return sorted;
    }

    template <unsigned W>
    void expand_whole(const Subgraph<W>& graph, unsigned size, bool may_sort)
    {
        Storey<W>& storey = space_.storeys.at<W>();
        Node<W>& node = storey.push_node();
        node.candidates = BitSet<W>::below(size);
        expand(graph, node, may_sort);
        storey.pop_node();
    }

    Workspace& space_;
    Outline& outline_;
    Incumbent& incumbent_;
    run::Watch& watch_;
    Guide* guide_;
    Effort effort_;
    [[no_unique_address]] Observer observer_;
    bool cut_short_ = false;
};

} // namespace gss::clique::inline GSS_TARGET
GSS_END_TARGET
