#include "maximal/counter.hh"

#include "clique/solver.hh"
#include "gss/run/team.hh"
#include "maximal/count_proof.hh"
#include "maximal/definition.hh"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace gss::maximal {

/// What one thread works with.
struct alignas(64) Counter::Member {
    Member(const Problem& problem, const run::Watch& limits, CountProof* proof)
        : tally{std::vector<std::uint64_t>(problem.peeling.most_neighbours + 2)}, watch(limits),
          lister(bits::with_chosen_isa<bits::Isa::avx2>(
              [&]<bits::Isa Target>() { return make_lister<Target>(problem, tally, proof, watch); }))
    {
    }

    Tally tally;
    run::Watch watch;
    std::unique_ptr<Lister> lister;
};

Counter::Counter(const CliqueCountOptions& options, run::Watch& watch)
    : options_(options), threads_(run::thread_count(options.threads)), watch_(watch)
{
}

void Counter::count(const Graph& graph)
{
    problem_.emplace(graph, options_.kind, least_size(graph), 0, watch_);
    count_all();
}

void Counter::count_part(const Graph& graph, Vertex excluded)
{
    problem_.emplace(graph, options_.kind, std::min<std::size_t>(options_.min_size, graph.vertex_count() + 1),
                     excluded, watch_);
    count_all();
}

void Counter::count_all()
{
    if (problem_->graph.vertex_count() > 0)
        return list_all();
    if (options_.min_size == 0) {
        sizes_ = {1};
        if (options_.on_solution)
            options_.on_solution({});
    }
}

void Counter::refute(CountProof& proof)
{
    const Vertex vertices = problem_->graph.vertex_count();
    if (vertices == 0 && !sizes_.empty())
        proof.solution();
    else if (vertices > 0 && options_.kind == CliqueKind::maximal)
        proof.pivot(0);
    const Member alone(*problem_, watch_, &proof);
    run::share_range(vertices - problem_->excluded, 1, watch_, [&](unsigned /*member*/, std::size_t at) {
        alone.lister->list_from(problem_->excluded + at);
        return true;
    });
}

std::size_t Counter::least_size(const Graph& graph)
{
    const std::size_t asked = std::min<std::size_t>(options_.min_size, graph.vertex_count() + 1);
    if (options_.kind == CliqueKind::maximal)
        return asked;
    const CliqueOptions largest{.seed = options_.seed, .threads = threads_};
    clique::Solver solver(graph, largest, watch_);
    run::finally([&] { solver.solve(); }, [&] { nodes_ = solver.nodes(); });
    return std::max(asked, solver.incumbent().clique().size());
}

void Counter::list_all()
{
    run::OneAtATime listening;
    std::optional<QuickTest> test;
    if (options_.on_solution)
        test.emplace(problem_->graph);
    std::vector<std::unique_ptr<Member>> members(threads_);
    const auto member = [&](unsigned number) -> Member& {
        if (members[number])
            return *members[number];
        Member& made = *(members[number] = std::make_unique<Member>(*problem_, watch_, nullptr));
        if (options_.on_solution)
            made.tally.on_clique = [&,
                                    clique = std::vector<Vertex>()](std::span<const Vertex> found) mutable {
                clique.assign(found.begin(), found.end());
                std::ranges::sort(clique);
                if (!test->accepts(clique))
                    throw std::logic_error("a fault in gss: the search listed no maximal clique");
                listening([&] { options_.on_solution(clique); });
                made.watch.spend(1000 + 200 * std::ssize(clique));
            };
        return made;
    };
    const auto visit = [&](unsigned number, std::size_t at) {
        member(number).lister->list_from(problem_->excluded + at);
        return true;
    };
    const run::GaugeOf gauge([&](Progress& progress) {
        if (threads_ == 1)
            progress.solution_count = std::reduce(member(0).tally.sizes.begin(), member(0).tally.sizes.end());
    });
    const auto add_up = [&] {
        sizes_.resize(problem_->peeling.most_neighbours + 2);
        for (const auto& each : members)
            if (each) {
                std::ranges::transform(sizes_, each->tally.sizes, sizes_.begin(), std::plus{});
                nodes_ += each->tally.nodes;
            }
        while (!sizes_.empty() && sizes_.back() == 0)
            sizes_.pop_back();
    };
    run::finally(
        [&] {
            run::share_range(problem_->graph.vertex_count() - problem_->excluded, threads_, member(0).watch,
                             visit);
        },
        add_up);
}

} // namespace gss::maximal
