#pragma once

#include "gss/proof/proof_log.hh"
#include "mcs/cuts.hh"
#include "mcs/encoding.hh"
#include "mcs/exclusions.hh"
#include "mcs/reduction.hh"
#include "mcs/search.hh"
#include "mcs/shortfalls.hh"
#include "mcs/twin_order.hh"

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace gss::mcs {

/// Turns a search into a proof: an observer with the events of `Unobserved`.
///
/// It keeps a stack of hints. Given the node's pairs, they propagate to false every choice that is not live.
/// So a node is closed by one clause against its pairs, whose hints are the stack and the reason that the
/// node fails. That clause joins the parent's hints.
class Refutation {
public:
    static constexpr bool exhaustive = true;

    /// `demand` says that at least `goal.at_least` rows are mapped. Nothing else may have been derived.
    Refutation(const Model& model, const Problem& problem, const Goal& goal, proof::ProofLog& log,
               proof::ConstraintId demand);

    void branch(Pair pair);
    void backtrack();

    void bounded(const Partition& partition);
    void lacks_clique(Association& association, int need);
    void out_of_order(Side side);
    void implied(Pair pair);
    void confined();

    void reject();
    void reject_twin(Side side, Item item);
    void cut_off(const Partition& partition);
    void solution(std::span<const Pair> pairs);

    /// Once the root is closed.
    [[nodiscard]] proof::ConstraintId contradiction() const { return nogood_; }

private:
    struct Frame {
        /// The sizes of those stacks at the parent.
        std::size_t hints = 0;
        std::size_t owned = 0;

        /// The children of the present branch, whose nogoods are the last hints.
        std::size_t children = 0;

        /// Where the nogoods of the last finished branch stand, until they are added up.
        std::size_t rejected_start = 0;
        std::size_t rejected_count = 0;

        /// The clause that excludes the node's own mapping, if that was logged.
        proof::ConstraintId solution = proof::ConstraintId::none;

        /// Whether a solution has been logged at or below the node.
        bool has_solutions = false;
    };

    void add_up_rejected();
    void find_open_rows(const Partition& partition);
    void close_at_mapping();
    void close(proof::ConstraintId conflict);
    void explain(std::string_view event);

    Encoding encoding_;
    proof::ProofLog& log_;
    std::size_t at_least_;
    std::optional<TwinOrder> twin_order_;
    Exclusions exclusions_;
    Shortfalls shortfalls_;
    Cuts cuts_;
    Reduction reduction_;

    std::vector<Frame> frames_{{}};
    std::vector<const Table::Choice*> chosen_;
    std::vector<proof::Literal> unmapped_; // the clause against the chosen
    std::vector<proof::ConstraintId> hints_;
    std::vector<proof::ConstraintId> owned_;                 // retired with their node
    proof::ConstraintId nogood_ = proof::ConstraintId::none; // of the node closed last

    Classes classes_;
    std::vector<bool> is_open_; // for each row: mapped or live
    proof::Derivation line_;
};

} // namespace gss::mcs
