#include "mcs/shared_search.hh"

#include "gss/run/team.hh"

namespace gss::mcs {

struct alignas(64) Helpers::Helper {
    Helper(const Problem& problem, bool with_cliques, std::uint64_t seed, const run::Watch& limits)
        : watch(limits), partition(make_partition(problem, watch)),
          association(with_cliques ? std::make_unique<Association>(problem, seed, 1, watch) : nullptr),
          search(problem, *partition, association.get(), incumbent, watch, unobserved)
    {
    }

    run::Watch watch;
    Incumbent incumbent;
    std::unique_ptr<Partition> partition;
    std::unique_ptr<Association> association;
    Unobserved unobserved;
    Search<Unobserved> search;
    std::uint64_t solution_count = 0;
};

Helpers::Helpers(const Problem& problem, unsigned threads, bool with_cliques, std::uint64_t seed,
                 const run::Watch& watch)
{
    for (unsigned number = 1; number < threads; ++number)
        helpers_.push_back(std::make_unique<Helper>(problem, with_cliques, seed + number, watch));
}

Helpers::~Helpers() = default;

void Helpers::finish(const Leader& leader, const Goal& goal, std::size_t enough,
                     const std::function<void(std::span<const Pair>, run::Watch&)>& listen)
{
    run::Team<Remainder> team(static_cast<unsigned>(helpers_.size()) + 1);
    run::SharedBest best(leader.incumbent);
    const auto serve = [&](const Leader& own, const Goal& own_goal, bool is_busy) {
        const auto take_turn = [&] {
            const bool is_over = own.take_turn();
            best.exchange(own.incumbent);
            if (own.incumbent.size() >= enough)
                team.dismiss();
            return is_over;
        };
        const auto resume = [&](const Remainder& part) { own.search.resume(own_goal, part); };
        run::finally([&] { team.serve(is_busy, resume, take_turn, [&] { return own.search.split(); }); },
                     [&] { best.exchange(own.incumbent); });
    };
    const auto member = [&](unsigned number) {
        if (number == 0)
            return serve(leader, goal, true);
        Helper& helper = *helpers_[number - 1];
        best.exchange(helper.incumbent);
        Goal own_goal = goal;
        own_goal.on_solution = [&](std::span<const Pair> pairs) {
            ++helper.solution_count;
            if (listen)
                listen(pairs, helper.watch);
        };
        serve({helper.search, helper.incumbent, [&] { return helper.search.run(run::work_between_looks); }},
              own_goal, false);
    };
    run::finally([&] { team.run(member); }, [&] { best.exchange(leader.incumbent); });
}

std::uint64_t Helpers::solution_count() const
{
    std::uint64_t count = 0;
    for (const auto& helper : helpers_)
        count += helper->solution_count;
    return count;
}

std::uint64_t Helpers::nodes() const
{
    std::uint64_t nodes = 0;
    for (const auto& helper : helpers_)
        nodes += helper->search.nodes() + helper->partition->hidden_nodes() +
                 (helper->association ? helper->association->nodes() : 0);
    return nodes;
}

} // namespace gss::mcs
