#pragma once

#include "clique/dense.hh"
#include "clique/guide.hh"
#include "clique/local_search.hh"
#include "clique/order.hh"
#include "clique/outline.hh"
#include "clique/partition.hh"
#include "clique/read_matrix.hh"
#include "gss/run/team.hh"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

GSS_BEGIN_TARGET
namespace gss::clique::inline GSS_TARGET {

/// The whole matrix of a dense problem, and the heuristics that work on it between the search's nodes. Their
/// effort grows with the search's, so an easy problem does not pay for them and a hard one gets plenty.
template <unsigned W>
class Root final : public Guide {
public:
    using Set = BitSet<W>;

    Root(unsigned vertices, const DenseSettings& settings, Outline& outline, Incumbent& incumbent,
         run::Watch& watch)
        : local_search_(settings.seed), partition_search_(vertices, settings.seed), unordered_(vertices),
          rows_(vertices), identity_(vertices), order_(vertices), settings_(settings), outline_(outline),
          incumbent_(incumbent), watch_(watch)
    {
        std::iota(identity_.data(), identity_.data() + vertices, 0);
        found_.reserve(vertices + 1);
    }

    void load(const DenseProblem& problem, AdjacencySource& adjacency)
    {
        size_ = static_cast<unsigned>(problem.candidates.size());
        found_.assign(problem.chosen.begin(), problem.chosen.end());
        chosen_ = found_.size();
        build_matrix(problem, adjacency);
        start(rows_.data());
        offer_best();
        partition_search_.start(rows_.data(), size_, outline_.partition, watch_);
        first_fit_classes_ = outline_.partition.classes;
        outline_.order =
            settings_.order == CliqueOrder::automatic ? CliqueOrder::degeneracy : settings_.order;
    }

    /// Turns to the problem of another thread's root, and leaves all but the local search to that.
    void follow(const Root& leader)
    {
        size_ = leader.size_;
        chosen_ = leader.chosen_;
        found_ = leader.found_;
        outline_.vertices = leader.outline_.vertices;
        outline_.partition = leader.outline_.partition;
        outline_.order = leader.outline_.order;
        start(leader.matrix_);
        is_follower_ = true;
    }

    /// For the searches from now on.
    void offer_detour(const Detour* detour)
    {
        detour_ = detour;
        has_left_ = false;
    }

    [[nodiscard]] Subgraph<W> graph() const { return {matrix_, identity_.data()}; }

    [[nodiscard]] bool is_coloured() const
    {
        return incumbent_.settles(outline_.partition.classes + chosen_);
    }
    [[nodiscard]] bool is_settled() const
    {
        return is_coloured() || incumbent_.settles(outline_.fractional.bound() + chosen_);
    }

    /// Whether the detour has been taken.
    [[nodiscard]] bool has_left() const { return has_left_; }

    [[nodiscard]] bool wants_team() const { return settings_.threads > 1 && searched_ >= run::solo_work; }

    bool advise() override
    {
        const run::Work searched = watch_.spent() - start_ - local_work_ - partition_work_ - fractional_work_;
        const unsigned classes_before = outline_.partition.classes;
        const CliqueOrder order_before = outline_.order;
        const bool wanted_team = wants_team();

        seek_clique(searched);
        if (!is_follower_) {
            seek_partition(searched);
            if (searched > fractional_from)
                seek_fractional(share(searched - fractional_from, fractional_even_until));
            if (settings_.order == CliqueOrder::automatic && partition_is_tight())
                outline_.order = CliqueOrder::colouring;
        }
        if (detour_ != nullptr && searched >= detour_->after && !is_settled())
            has_left_ = std::exchange(detour_, nullptr)->is_taken();

        searched_ = searched;
        schedule(watch_.spent() + first_turn + searched / 16);
        return is_settled() || has_left_ || wants_team() != wanted_team ||
               (outline_.order == CliqueOrder::colouring &&
                (order_before != outline_.order || outline_.partition.classes < classes_before));
    }

    /// A proof costs far more than the search did, so a bound that would spare it is worth as much again.
    void prepare_proof()
    {
        if (!std::exchange(is_prepared_for_proof_, true) && searched_ > fractional_from / 8)
            seek_fractional(fractional_work_ + searched_);
    }

private:
    /// Problems that the search ends within this much work never meet the heuristics.
    static constexpr run::Work first_turn = 20'000;

    /// More finds a hidden clique or partition sooner, and slows the graphs that have none. Under a tight
    /// partition the clique is likely to be the hard part, as finding it ends the search.
    static constexpr run::Work partition_even_until = 500'000;
    static constexpr run::Work clique_even_until = 1'000'000;
    static constexpr run::Work tight_clique_even_until = 300'000'000;

    /// Few graphs have a fractional colouring that settles them, and on the others its search soon gives up.
    static constexpr run::Work fractional_from = 4'000'000;
    static constexpr run::Work fractional_even_until = 20'000'000;

    /// However long the search, the local search gets one part in this many.
    static constexpr run::Work least_clique_share = 32;

    void start(const Set* matrix)
    {
        matrix_ = matrix;
        local_search_.start(matrix, size_);
        outline_.fractional.start({reinterpret_cast<const Word*>(matrix), W, size_});
        start_ = watch_.spent();
        local_work_ = partition_work_ = fractional_work_ = local_allowance_ = searched_ = 0;
        is_prepared_for_proof_ = false;
        schedule(start_ + first_turn);
    }

    void build_matrix(const DenseProblem& problem, AdjacencySource& adjacency)
    {
        const Set all = Set::below(size_);
        read_matrix(adjacency, size_, settings_.complement, unordered_.data(), watch_);
        const std::span order(order_.data(), size_);
        if (settings_.order == CliqueOrder::input)
            keep_order(all, order);
        else
            order_by_degeneracy(unordered_.data(), all, order, watch_);
        bits::copy_submatrix(unordered_.data(), order, rows_.data(), watch_);
        outline_.vertices.clear();
        for (const Position i : order)
            outline_.vertices.push_back(problem.candidates[i]);
    }

    /// A heuristic's work after so much searching: as much at first, and an ever smaller share after
    /// `even_until`.
    static run::Work share(run::Work searched, run::Work even_until)
    {
        return std::min(searched, static_cast<run::Work>(std::sqrt(static_cast<double>(searched) *
                                                                   static_cast<double>(even_until))));
    }

    void seek_clique(run::Work searched)
    {
        const run::Work even_until =
            outline_.order == CliqueOrder::colouring ? tight_clique_even_until : clique_even_until;
        local_allowance_ += share(searched, even_until) - share(searched_, even_until) +
                            (searched - searched_) / least_clique_share;
        while (local_work_ < local_allowance_ && !is_settled()) {
            const run::Work before = watch_.spent();
            local_search_.run(local_allowance_ - local_work_, watch_);
            local_work_ += watch_.spent() - before;
            offer_best();
        }
    }

    void seek_partition(run::Work searched)
    {
        if (is_settled())
            return;
        const run::Work before = watch_.spent();
        partition_search_.run(share(searched, partition_even_until) - partition_work_, outline_.partition,
                              watch_);
        partition_work_ += watch_.spent() - before;
    }

    /// Until it has had that much work in all.
    void seek_fractional(run::Work allowance)
    {
        if (is_settled())
            return;
        const run::Work before = watch_.spent();
        outline_.fractional.run(allowance - fractional_work_, room(), watch_);
        fractional_work_ += watch_.spent() - before;
    }

    [[nodiscard]] int room() const { return incumbent_.to_beat() - static_cast<int>(chosen_); }

    /// Whether the best partition closes seven tenths of the gap that first fit leaves. On random graphs it
    /// closes under a third.
    [[nodiscard]] bool partition_is_tight() const
    {
        return 10 * (static_cast<int>(outline_.partition.classes) - room()) <
               3 * (static_cast<int>(first_fit_classes_) - room());
    }

    [[gnu::noinline]] void offer_best()
    {
        found_.resize(chosen_);
        local_search_.best().for_each([&](unsigned v) { found_.push_back(outline_.vertices[v]); });
        incumbent_.offer(found_);
    }

    LocalSearch<W> local_search_;
    PartitionSearch<W> partition_search_;
    Buffer<Set> unordered_;
    Buffer<Set> rows_;
    Buffer<Position> identity_;
    Buffer<Position> order_;

    /// It starts with the chosen vertices.
    std::vector<Vertex> found_;

    const DenseSettings& settings_;
    Outline& outline_;
    Incumbent& incumbent_;
    run::Watch& watch_;

    const Set* matrix_ = nullptr;
    const Detour* detour_ = nullptr;
    bool has_left_ = false;
    bool is_follower_ = false;
    bool is_prepared_for_proof_ = false;
    std::size_t chosen_ = 0;
    unsigned size_ = 0;
    unsigned first_fit_classes_ = 0;
    run::Work start_ = 0;
    run::Work searched_ = 0; // at the last turn
    run::Work local_allowance_ = 0;
    run::Work local_work_ = 0;
    run::Work partition_work_ = 0;
    run::Work fractional_work_ = 0;
};

} // namespace gss::clique::inline GSS_TARGET
GSS_END_TARGET
