#include "subgraph/shared_search.hh"

#include <algorithm>
#include <optional>

namespace gss::subgraph {

/// What one thread works with. Its watch counts the work of one round.
struct alignas(64) SharedSearch::Member {
    Member(const Problem& problem, std::span<const Vertex> order, Experience first)
        : light(problem, order, tally, watch, unobserved), experience(std::move(first))
    {
    }

    run::Watch watch;
    Tally tally{.wanted = 0};
    Unobserved unobserved;
    LightSearch<Unobserved> light;

    Experience experience;
    std::optional<Rows> rows;
    std::unique_ptr<ConstraintSearch> search;
};

SharedSearch::SharedSearch(const Problem& problem, std::span<const Vertex> order, unsigned threads,
                           std::deque<Stretch> light_parts, Experience experience, Tally& tally,
                           run::Watch& watch)
    : problem_(problem), order_(order), tally_(tally), watch_(watch), light_parts_(std::move(light_parts))
{
    for (unsigned number = 0; number < threads; ++number)
        members_.push_back(std::make_unique<Member>(problem, order, Experience{experience.weights}));
    parts_with_domains_.push_back(std::move(experience));
}

SharedSearch::~SharedSearch() = default;

template <class Task, class Work>
bool SharedSearch::run_round(std::deque<Task>& parts, const Work& work)
{
    // A plain count needs no lock.
    const bool takes_each = tally_.on_solution || tally_.wanted != ConstraintSearch::to_the_end;
    for (const auto& member : members_) {
        member->watch = watch_;
        Tally& own = member->tally = {.wanted = ConstraintSearch::to_the_end};
        if (!takes_each)
            own.is_old = tally_.is_old;
        else
            own.on_solution = [this, &own](Images images) {
                tallying_([&] {
                    if (!tally_.is_full())
                        tally_.take(images);
                    if (tally_.is_full())
                        own.wanted = 0;
                });
            };
    }

    const run::Work before = watch_.spent();
    run::Team<Task> team(static_cast<unsigned>(members_.size()), std::move(parts));
    run::finally([&] { team.run([&](unsigned number) { work(team, *members_[number]); }); },
                 [&] { collect(); });
    parts = team.left_over();
    run::Work longest = 0;
    for (const auto& member : members_)
        longest = std::max(longest, member->watch.spent() - before);
    if (parts.empty() || tally_.is_full())
        return true;
    watch_.spend(longest);
    return false;
}

bool SharedSearch::run_light(const Domains* domains, run::Work work)
{
    return run_round(light_parts_, [&](run::Team<Stretch>& team, Member& member) {
        if (domains != nullptr)
            member.light.heed(*domains);
        const run::Work before = member.watch.spent();
        const auto take_turn = [&] {
            const bool is_over = member.light.run(std::min(work, run::work_between_looks));
            if (member.tally.is_full() || member.watch.spent() - before >= work)
                team.dismiss();
            return is_over;
        };
        if (!team.serve(
                false, [&](const Stretch& part) { member.light.resume(part); }, take_turn,
                [&] { return member.light.split(); }))
            for (Stretch& part : member.light.remainder())
                team.give(std::move(part));
    });
}

bool SharedSearch::run_with_domains(const Domains& domains, const Relations& relations,
                                    const Restarts& restarts, run::Work work)
{
    return run_round(parts_with_domains_, [&](run::Team<Experience>& team, Member& member) {
        const run::Work before = member.watch.spent();
        if (!member.search)
            member.search = make_constraint_search({problem_, domains,
                                                    member.rows.emplace(problem_, relations, member.watch),
                                                    member.experience, member.tally, member.watch});
        const std::function<bool()> is_interrupted = [&] {
            if (member.watch.spent() - before >= work)
                team.dismiss();
            else if (team.is_hungry())
                if (std::optional<Experience> part = member.search->split())
                    team.give(std::move(*part));
            return team.is_dismissed();
        };
        while (std::optional<Experience> part = team.take()) {
            member.experience = std::move(*part);
            bool is_over = false;
            do
                is_over = member.search->run(restarts.failures_in(++member.experience.runs), restarts.order(),
                                             &is_interrupted);
            while (!is_over && !team.is_dismissed());
            if (!is_over)
                team.give(member.experience);
            if (member.tally.is_full())
                team.dismiss();
        }
    });
}

void SharedSearch::leave_stage()
{
    for (const auto& member : members_) {
        member->search.reset();
        member->rows.reset();
    }
}

bool SharedSearch::has_passed(Images images) const
{
    return std::ranges::none_of(light_parts_,
                                [&](const Stretch& part) { return part.holds(order_, images); });
}

const std::vector<std::uint32_t>& SharedSearch::weights() const
{
    return members_[0]->experience.weights;
}

void SharedSearch::collect()
{
    for (const auto& member : members_) {
        const Tally& own = member->tally;
        if (!own.on_solution && own.solutions > 0) {
            if (tally_.solutions == 0)
                tally_.first = own.first;
            tally_.solutions += own.solutions;
        }
        tally_.nodes += own.nodes;
        tally_.assignments += own.assignments;
    }
}

} // namespace gss::subgraph
