#pragma once

#include "pieces/journal.hh"
#include "pieces/worker.hh"

#include <limits>
#include <set>

namespace gss::pieces {

/// The tree of a run's cubes, and what is known of each. Every change goes through the journal, so that a run
/// can be taken up again.
class Ledger {
public:
    struct Node {
        enum class State { fresh, searched, proved, inner, gone };

        std::size_t parent = 0;

        /// What it adds to its parent's cube.
        proof::Literal literal{};
        std::array<std::size_t, 2> children{};
        State state = State::fresh;

        /// That of its search, which stands for the cost of its proof.
        run::Work work = 0;

        /// That of the cube from which it was cut, if its search had finished, and how many cuts led to it.
        run::Work earlier_work = std::numeric_limits<run::Work>::max();
        unsigned cuts = 0;

        /// A guess at its part of the whole search.
        double share = 1;

        /// Merged, and not searched since. Its work is that of its parts, but its own search may branch
        /// worse.
        bool is_guessed = false;

        /// It has been merged and searched, or was cut from such a cube. It is merged no further.
        bool is_final = false;

        bool has_no_branch = false;
        bool is_too_large = false;
        bool is_checked = false;

        /// Without its cube.
        Piece piece{};
    };

    /// Takes up the journal's run. Throws InputError if its events do not fit together.
    explicit Ledger(Journal& journal);

    /// Gives a proof the lowest free number, and calls `before` with it before the journal hears.
    void record(Report report, bool is_checked, const std::function<void(const Piece&)>& before);

    /// Two leaves that have been searched become one.
    void merge(std::size_t parent);

    /// A proved piece has been checked, or must be proved again.
    void note_checked(std::size_t node);
    void note_lost(std::size_t node);

    [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }
    [[nodiscard]] std::vector<std::size_t> nodes_in(Node::State state) const;
    [[nodiscard]] Piece piece_at(std::size_t node) const;

    [[nodiscard]] const Solution& best() const { return best_; }
    [[nodiscard]] std::uint64_t search_nodes() const { return search_nodes_; }

    /// Over the leaves.
    struct Totals {
        std::size_t leaves = 0;
        std::size_t fresh = 0;
        std::size_t proved = 0;
        double searched_share = 0;
        run::Work work = 0;
        run::Work proved_work = 0;
        std::uint64_t bytes = 0;
        Counts counts{};
    };
    [[nodiscard]] Totals totals() const;

private:
    void add(const Json& event);
    void apply(const Json& event);
    void apply(const Report& report, bool is_checked);
    void grow(std::size_t node, const Cut& cut);

    Journal& journal_;
    std::vector<Node> nodes_{1};
    Solution best_;
    std::uint64_t search_nodes_ = 0;
    std::uint64_t highest_number_ = 0;
    std::set<std::uint64_t> free_numbers_;
};

} // namespace gss::pieces
