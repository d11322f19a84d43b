#pragma once

#include "clique/stacks.hh"
#include "weighted/incumbent.hh"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

GSS_BEGIN_TARGET
namespace gss::weighted::inline GSS_TARGET {

using bits::BitSet;
using bits::Buffer;
using bits::Position;
using clique::Node;
using clique::set_work;
using clique::Subgraph;

/// Why some of a node's candidates cannot add more than its room to the clique. They are covered by
/// independent sets, each with a weight. A vertex may split its own weight among several, and conflicts cover
/// more.
template <unsigned W>
struct Bound {
    explicit Bound(unsigned vertices) : classes(2 * vertices), free(2 * vertices), uncovered(vertices) {}

    /// Takes the candidates by first fit, for as long as the classes weigh no more than `room`, after Tavares
    /// and others. Those that do not fit are the node's branches.
    [[gnu::noinline]] void colour(const Subgraph<W>& graph, const Weight* weights, Node<W>& node, Weight room,
                                  run::Watch& watch)
    {
        BitSet<W> open = node.candidates;
        open.for_each([&](unsigned v) { uncovered[v] = weights[graph.origin[v]]; });
        node.branches = BitSet<W>{};
        class_count = 0;
        conflicts.clear();
        steps.clear();
        run::Work work = 30;
        while (open.any()) {
            if (const unsigned seed = open.first(); uncovered[seed] > room) {
                open.erase(seed);
                node.branches.insert(seed);
                work += set_work<W>;
                continue;
            }
            const Weight weight = add_class(graph.non_neighbours, open, work);
            room -= weight;
            if constexpr (W > 16)
                watch.spend(std::exchange(work, 0));
        }
        tried = node.branches;
        spare = room;
        watch.spend(work);
    }

    /// A conflict's step: the class is left with one vertex, or with none.
    struct Step {
        unsigned colour_class;
        Position forced;
    };

    /// If the vertex is chosen, one of the classes of its steps is not used. So that much weight of each of
    /// them covers as much of the vertex's too.
    struct Conflict {
        Position vertex;
        Weight weight;

        /// Of its steps, which go backwards from the class that is left with none.
        std::size_t end;
    };

    Buffer<BitSet<W>> classes;
    unsigned class_count = 0;

    /// For each class, the weight that no conflict has taken.
    Buffer<Weight> free;

    /// The room that no class has taken.
    Weight spare = 0;

    /// The branches as the colouring left them. Some may have been covered since.
    BitSet<W> tried;

    std::vector<Conflict> conflicts;
    std::vector<Step> steps;

    /// For each candidate, while it is being covered.
    Buffer<Weight> uncovered;

private:
    /// Its weight completes the cover of at least one member, and those leave `open`.
    Weight add_class(const BitSet<W>* non_neighbours, BitSet<W>& open, run::Work& work)
    {
        BitSet<W>& members = classes[class_count];
        BitSet<W> fitting = open;
        Weight weight = std::numeric_limits<Weight>::max();
        for (unsigned i = 0; i < W; ++i) {
            bits::Word taken = 0;
            for (bits::Word word = fitting.words[i]; word != 0; work += 2 * set_work<W>) {
                const unsigned v = i * bits::word_bits + bits::lowest_bit(word);
                taken |= word & -word;
                weight = std::min(weight, uncovered[v]);
                word &= non_neighbours[v].words[i];
                for (unsigned j = i + 1; j < W; ++j)
                    fitting.words[j] &= non_neighbours[v].words[j];
            }
            members.words[i] = taken;
        }
        for (unsigned i = 0; i < W; ++i) {
            bits::Word finished = 0;
            for (bits::Word word = members.words[i]; word != 0; word &= word - 1) {
                Weight& left = uncovered[i * bits::word_bits + bits::lowest_bit(word)];
                left -= weight;
                finished |= left == 0 ? word & -word : 0;
            }
            open.words[i] ^= finished;
        }
        free[class_count++] = weight;
        return weight;
    }
};

} // namespace gss::weighted::inline GSS_TARGET
GSS_END_TARGET
