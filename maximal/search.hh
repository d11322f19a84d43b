#pragma once

#include "clique/colour.hh"
#include "clique/induced_adjacency.hh"
#include "maximal/lister.hh"

#include <algorithm>
#include <functional>
#include <vector>

GSS_BEGIN_TARGET
namespace gss::maximal::inline GSS_TARGET {

using bits::BitSet;
using bits::Buffer;

/// What the searches of all widths share.
template <class Observer>
struct Setting {
    const Problem& problem;
    Tally& tally;
    run::Watch& watch;
    Observer observer;

    /// By place. It holds `no_column` between searches.
    std::vector<std::uint16_t> column_at;
};

/// Bron and Kerbosch's search with Tomita's pivot, among the later neighbours of one vertex, as Eppstein,
/// Löffler and Strash do. Where a size is asked for, a node may branch on what a colouring leaves instead.
template <unsigned W, class Observer>
class Search {
public:
    using Set = BitSet<W>;

    Search(unsigned vertices, Setting<Observer>& setting)
        : problem_(setting.problem), tally_(setting.tally), watch_(setting.watch),
          observer_(setting.observer), column_at_(setting.column_at), non_neighbours_(vertices),
          classes_(vertices), vertices_(vertices), clique_(vertices + 1)
    {
    }

    /// The vertex at that place has at least one later neighbour.
    void run(std::size_t at)
    {
        const auto later = problem_.orientation.later(at);
        places_.assign(later.begin(), later.end());
        if (problem_.min_size > 2)
            std::ranges::sort(places_, std::greater{});
        const auto size = static_cast<unsigned>(places_.size());
        for (unsigned i = 0; i < size; ++i) {
            column_at_[places_[i]] = static_cast<std::uint16_t>(i);
            vertices_[i] = problem_.peeling.order[places_[i]];
        }
        const Set all = Set::below(size);
        std::size_t outsiders = 0;
        const bool is_open = problem_.kind == CliqueKind::maximum || gather_outsiders(at, all, outsiders);
        if (is_open)
            build_matrix(all);
        for (const Vertex place : places_)
            column_at_[place] = clique::no_column;

        clique_[0] = problem_.peeling.order[at];
        if (is_open)
            expand({all, Set{}, 0, outsiders, 1});
    }

private:
    /// An earlier neighbour of the whole clique, with the candidates that it is not adjacent to.
    struct Outsider {
        Set missing;
        [[no_unique_address]] typename Observer::Name name;
    };

    struct Node {
        Set candidates;

        /// The vertices of the matrix that could join the clique, but whose cliques have been listed.
        Set passed;

        /// Its outsiders.
        std::size_t begin;
        std::size_t end;

        /// Of its clique.
        std::size_t size;
    };

    Set columns_among(std::span<const Vertex> places)
    {
        Set found{};
        for (const Vertex place : places) {
            const unsigned column = column_at_[place];
            found.words[column / 64 % W] |= static_cast<bits::Word>(column != clique::no_column)
                                            << (column % 64);
        }
        watch_.spend(clique::set_work<W> + static_cast<run::Work>(places.size()));
        return found;
    }

    /// False if one of them is adjacent to all candidates, so that no clique here is maximal.
    bool gather_outsiders(std::size_t at, const Set& all, std::size_t& count)
    {
        const auto neighbours = problem_.graph.neighbours(problem_.peeling.order[at]);
        make_room(neighbours.size());
        for (const Vertex u : neighbours) {
            const Vertex place = problem_.peeling.place[u];
            if (place >= at)
                continue;
            const Set adjacent = columns_among(problem_.orientation.later(place));
            outsiders_[count] = {all - adjacent, typename Observer::Name(u)};
            if (outsiders_[count].missing.empty()) {
                observer_.pivot(outsiders_[count].name);
                return false;
            }
            count += adjacent.any() ? 1 : 0;
        }
        return true;
    }

    void build_matrix(const Set& all)
    {
        std::fill_n(non_neighbours_.data(), places_.size(), all);
        for (unsigned i = 0; i < places_.size(); ++i) {
            const Set later = columns_among(problem_.orientation.later(places_[i]));
            non_neighbours_[i] -= later;
            non_neighbours_[i].erase(i);
            later.for_each(
                [&](unsigned j) { non_neighbours_[j].words[i / 64] &= ~(bits::Word{1} << (i % 64)); });
        }
    }

    void make_room(std::size_t outsiders)
    {
        if (outsiders > outsiders_.size()) [[unlikely]]
            outsiders_.resize(2 * outsiders);
    }

    /// The node has a candidate.
    void expand(Node node)
    {
        ++tally_.nodes;
        make_room(2 * node.end - node.begin);
        for (Set branches = choose_branches(node); branches.any();) {
            const unsigned v = branches.last();
            branches.erase(v);
            node.candidates.erase(v);
            clique_[node.size] = vertices_[v];
            observer_.branch(vertices_[v]);
            const Set next = node.candidates - non_neighbours_[v];
            if (next.any())
                expand({next, node.passed - non_neighbours_[v], node.end, narrow_outsiders(node, v, next),
                        node.size + 1});
            else
                close_leaf(node, v);
            observer_.backtrack();
            node.passed.insert(v);
        }
    }

    /// Copies those that are adjacent to `v` and to one of the next candidates. Returns where they end.
    std::size_t narrow_outsiders(const Node& node, unsigned v, const Set& next)
    {
        Outsider* const all = outsiders_.data();
        std::size_t end = node.end;
        for (std::size_t i = node.begin; i < node.end; ++i) {
            const std::size_t is_adjacent = all[i].missing.contains(v) ? 0 : 1;
            const std::size_t matters = (next - all[i].missing).any() ? 1 : 0;
            all[end] = {all[i].missing & next, all[i].name};
            end += is_adjacent & matters;
        }
        return end;
    }

    /// The child that chooses `v` has no candidate.
    void close_leaf(const Node& node, unsigned v)
    {
        const std::size_t size = node.size + 1;
        if (size < problem_.min_size)
            return observer_.too_few();
        if (const Set rivals = node.passed - non_neighbours_[v]; rivals.any())
            return observer_.pivot(typename Observer::Name(vertices_[rivals.first()]));
        for (std::size_t i = node.begin; i < node.end; ++i)
            if (!outsiders_[i].missing.contains(v))
                return observer_.pivot(outsiders_[i].name);
        ++tally_.sizes[size];
        observer_.solution();
        if (tally_.on_clique)
            tally_.on_clique({clique_.data(), size});
    }

    Set choose_branches(const Node& node)
    {
        const unsigned count = node.candidates.size();
        watch_.spend(10 + static_cast<run::Work>(count + node.end - node.begin) * clique::set_work<W>);
        if (node.size + count < problem_.min_size) {
            observer_.too_few();
            return Set{};
        }
        const bool pivots = problem_.kind == CliqueKind::maximal;
        typename Observer::Name pivot{};
        const Set branches = pivots ? missed_by_pivot(node, pivot) : node.candidates;
        if (!pivots || (node.size + 2 < problem_.min_size && branches.any())) {
            Set uncoloured = node.candidates;
            Set movable;
            const unsigned classes =
                clique::colour(non_neighbours_.data(), uncoloured,
                               static_cast<int>(problem_.min_size - node.size - 1), classes_.data(), movable);
            if (!pivots || uncoloured.size() < branches.size()) {
                observer_.coloured(std::span<const Set>(classes_.data(), classes), vertices_.data());
                return uncoloured;
            }
        }
        observer_.pivot(pivot);
        return branches;
    }

    /// A maximal clique holds the pivot or one of its non-neighbours. The pivot is the one that leaves
    /// fewest.
    Set missed_by_pivot(const Node& node, typename Observer::Name& pivot)
    {
        // A count, and below it a place, so that a minimum finds both without a branch.
        constexpr std::uint64_t none = ~std::uint64_t{0};
        std::uint64_t outside = none;
        for (std::size_t i = node.begin; i < node.end; ++i)
            outside = std::min(outside, std::uint64_t{outsiders_[i].missing.size()} << 40 | i);
        std::uint64_t inside = none;
        const auto consider = [&](const Set& vertices, unsigned itself) {
            vertices.for_each([&](unsigned u) {
                inside = std::min(
                    inside,
                    std::uint64_t{non_neighbours_[u].count_common(node.candidates) + itself} << 40 | u);
            });
        };
        consider(node.passed, 0);
        if (std::min(inside, outside) >> 40 > 1)
            consider(node.candidates, 1);

        constexpr std::uint64_t place = (std::uint64_t{1} << 40) - 1;
        if (outside < inside) {
            pivot = outsiders_[outside & place].name;
            return outsiders_[outside & place].missing;
        }
        const auto u = static_cast<unsigned>(inside & place);
        pivot = typename Observer::Name(vertices_[u]);
        Set missed = non_neighbours_[u];
        missed.insert(u);
        return missed & node.candidates;
    }

    const Problem& problem_;
    Tally& tally_;
    run::Watch& watch_;
    Observer& observer_;
    std::vector<std::uint16_t>& column_at_;

    std::vector<Vertex> places_;
    Buffer<Set> non_neighbours_;
    Buffer<Set> classes_;
    Buffer<Vertex> vertices_;
    Buffer<Vertex> clique_;
    std::vector<Outsider> outsiders_;
};

} // namespace gss::maximal::inline GSS_TARGET
GSS_END_TARGET
