#pragma once

#include "clique/guide.hh"
#include "clique/path.hh"
#include "gss/run/team.hh"

#include <memory>
#include <optional>
#include <vector>

namespace gss::clique {

/// One thread's part in a search that several share, with or without weights. It stands between the search
/// and its heuristics.
template <class Incumbent>
class TeamMember final : public Guide {
public:
    /// What the member's search works with.
    struct Own {
        Guide& heuristics;
        Incumbent& incumbent;
        Path& path;
        const std::vector<Vertex>& vertices;
        const std::vector<Vertex>& clique;
        const run::Watch& watch;
    };

    TeamMember(run::Team<Subproblem>& team, run::SharedBest<Incumbent>& best, Own own)
        : team_(team), best_(best), own_(own)
    {
    }

    /// Member 0 starts from the root. The search has this as its guide.
    template <class Search, class Graph>
    void work(unsigned member, Search&& search, const Graph& whole)
    {
        member_ = member;
        const auto take_tasks = [&] {
            bool is_complete = member != 0 || search.run(whole);
            for (std::optional<Subproblem> task; is_complete && !is_answered() && (task = next_task());)
                is_complete = search.run(whole, *task);
            if (!is_complete || is_answered())
                team_.dismiss();
        };
        run::finally(take_tasks, [&] { best_.exchange(own_.incumbent); });
    }

    bool advise() override
    {
        if (is_answered() || (own_.heuristics.is_due(own_.watch.spent()) && own_.heuristics.advise()))
            team_.dismiss();
        if (team_.is_hungry())
            if (std::optional<Subproblem> task = own_.path.split(own_.vertices, own_.clique)) {
                task->share *= share_;
                team_.give(std::move(*task));
            }
        if (constexpr unsigned looks_per_note = 64; looks_++ % looks_per_note == 0)
            team_.note_left(member_, share_ * own_.path.left());
        schedule(own_.watch.spent() + run::work_between_looks);
        return team_.is_dismissed();
    }

private:
    std::optional<Subproblem> next_task()
    {
        team_.note_left(member_, 0);
        std::optional<Subproblem> task = team_.take();
        team_.note_left(member_, share_ = task ? task->share : 0);
        return task;
    }

    /// Whether any member has answered the question.
    bool is_answered()
    {
        best_.exchange(own_.incumbent);
        return own_.incumbent.suffices();
    }

    run::Team<Subproblem>& team_;
    run::SharedBest<Incumbent>& best_;
    Own own_;
    unsigned member_ = 0;
    unsigned looks_ = 0;

    /// That of its task.
    double share_ = 1;
};

/// The kernels of the threads that help another. They are kept from one search to the next.
template <class Kernel, class Settings, class Incumbent>
class Helpers {
public:
    /// Makes them, or brings them up to date with their leader. Each has a seed of its own.
    std::vector<Kernel*> recruit(Settings settings, const Incumbent& incumbent, const run::Watch& watch)
    {
        std::vector<Kernel*> kernels;
        for (unsigned i = 0, count = std::exchange(settings.threads, 1) - 1; i < count; ++i) {
            ++settings.seed;
            if (i == helpers_.size())
                helpers_.push_back(std::make_unique<Helper>(settings, incumbent));
            helpers_[i]->incumbent = incumbent;
            helpers_[i]->watch = watch;
            kernels.push_back(&helpers_[i]->kernel);
        }
        return kernels;
    }

    /// Has the leader and each helper `join` one search. False if it was cut short.
    template <unsigned W>
    bool search_with(Kernel& leader, Incumbent& incumbent)
    {
        run::Team<Subproblem> team(static_cast<unsigned>(helpers_.size()) + 1);
        run::SharedBest best(incumbent);
        const run::GaugeOf gauge([&](Progress& progress) { progress.done = 1 - team.left(); });
        const auto join = [&](unsigned member) {
            (member == 0 ? leader : helpers_[member - 1]->kernel).template join<W>(team, best, member);
        };
        run::finally([&] { team.run(join); }, [&] { best.exchange(incumbent); });
        return !team.is_dismissed();
    }

    [[nodiscard]] std::uint64_t nodes() const
    {
        std::uint64_t nodes = 0;
        for (const auto& helper : helpers_)
            nodes += helper->kernel.nodes();
        return nodes;
    }

private:
    struct alignas(64) Helper {
        Helper(const Settings& settings, Incumbent first)
            : incumbent(std::move(first)), kernel(settings, incumbent, watch)
        {
        }

        Incumbent incumbent;
        run::Watch watch;
        Kernel kernel;
    };

    std::vector<std::unique_ptr<Helper>> helpers_;
};

} // namespace gss::clique
