#pragma once

#include "gss/proof/proof_log.hh"
#include "gss/run/watch.hh"
#include "subgraph/citations.hh"
#include "subgraph/clique_pattern.hh"
#include "subgraph/kernel.hh"
#include "subgraph/light_search.hh"
#include "subgraph/root_filter.hh"
#include "subgraph/shared_search.hh"
#include "subgraph/stages.hh"
#include "subgraph/strategy.hh"

#include <memory>
#include <optional>

namespace gss::subgraph {

/// Answers one question, in stages: it starts light, and builds costlier filters as the search proves hard.
/// Any call may end in run::Stopped, after which it may only be destroyed.
class Solver {
public:
    Solver(const Instance& instance, const Strategy& strategy, std::uint64_t seed, unsigned threads,
           bool will_refute, Tally& tally, run::Watch& watch);

    /// Goes on until the tally is full or there is nothing more to find.
    void solve();

    /// After `solve`, if the tally is not full: searches again, to show that there are no solutions but those
    /// that it logs. Returns the contradiction. Each call logs the same steps.
    proof::ConstraintId refute(const Model& model, Citations& cite, proof::ProofLog& log);

private:
    enum class Technique { light_search, root_filter, constraint_search, cliques };

    /// The constraint search and its filters, at one tier.
    struct Stage {
        Stage(Solver& solver, Tier its_tier, Relations its_relations);

        Tier tier;
        Relations relations;
        Rows rows;
        RootFilter filter;
        std::unique_ptr<ConstraintSearch> search;
    };

    void build_what_is_due();
    [[nodiscard]] bool is_due(double cost) const;
    [[nodiscard]] bool wants_cliques() const;
    [[nodiscard]] bool is_time_to_count_with_domains() const;
    [[nodiscard]] Technique next_technique() const;

    /// True if that has settled the question.
    bool take_turn(Technique technique);
    bool run_constraint_search();
    bool run_clique_solver();
    [[nodiscard]] double total_work() const;
    [[nodiscard]] run::Work round_work() const;

    const Instance& instance_;
    const Strategy& strategy_;
    std::uint64_t seed_;
    unsigned threads_;
    bool will_refute_;
    Tally& tally_;
    run::Watch& watch_;

    Problem problem_;
    std::vector<Vertex> order_;
    Unobserved unobserved_;
    LightSearch<Unobserved> light_;

    std::optional<StageCosts> costs_;
    std::optional<Domains> domains_;
    std::unique_ptr<Stage> stage_;
    bool is_last_stage_ = false;
    Experience experience_;
    Restarts restarts_;
    std::optional<CliquePattern> cliques_;

    /// Once it is there, it runs both searches.
    std::optional<SharedSearch> shared_;

    /// The work that each technique has had, and the one that had the last turn.
    std::array<double, 4> work_{};
    Technique last_ = Technique::light_search;
};

} // namespace gss::subgraph
