#include "trim/pass.hh"

#include "clausal/sat.hh"
#include "colouring/tabu.hh"
#include "trim/core.hh"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace gss::trim {

namespace {

using colouring::Part;

/// As in the colouring solver, for each edge and at each conflict.
constexpr run::Work first_tabu_work = 1'000;
constexpr run::Work later_tabu_work = 1'000;

/// For each edge: how long a walk goes on after the last vertex that it has shown to be needed.
constexpr run::Work walk_work = 20'000;

std::vector<Vertex> sorted(std::span<const Vertex> vertices)
{
    std::vector<Vertex> copy(vertices.begin(), vertices.end());
    std::ranges::sort(copy);
    return copy;
}

class Step {
public:
    Step(const Graph& graph, const Settings& settings, Pass& pass,
         const std::function<void(const Pass&)>& on_smaller, run::Watch& watch)
        : graph_(graph), settings_(settings), pass_(pass), on_smaller_(on_smaller), watch_(watch),
          random_(pass.seed)
    {
        pass.seed = random_.next();
    }

    void take()
    {
        const bool is_first = pass_.stage == Pass::Stage::fresh;
        std::vector<Vertex> tried(is_first ? graph_.vertex_count() : 0);
        std::iota(tried.begin(), tried.end(), 0);
        std::vector<Vertex> dropped;
        for (const Vertex v : pass_.kept)
            (dropped.size() < pass_.batch && !std::ranges::binary_search(pass_.needed, v) ? dropped : tried)
                .push_back(v);

        const Part part(graph_, sorted(tried), watch_);
        const std::optional<Colouring> colouring = colour_or_shrink(part);
        if (colouring && is_first) {
            pass_.stage = Pass::Stage::colourable;
            return;
        }
        if (colouring) {
            pass_.batch = (dropped.size() + 1) / 2;
            walk_from(part, *colouring);
        }
        else
            pass_.batch = std::max<std::size_t>(
                is_first ? pass_.kept.size() / 8 : dropped.size() + (dropped.size() + 1) / 2, 1);
        if (pass_.needed.size() == pass_.kept.size())
            pass_.stage = Pass::Stage::critical;
    }

private:
    /// If there is no colouring, the pass keeps only what the refutation needs.
    std::optional<Colouring> colour_or_shrink(const Part& part)
    {
        const colouring::Reduction reduction(part.graph, settings_.colours, watch_);
        const Part& rest = reduction.rest();
        colouring::Tabu tabu(rest.graph, settings_.colours,
                             Colouring(rest.origin.size(), colouring::no_colour), random_.next(), watch_);
        if (tabu.run(first_tabu_work * static_cast<run::Work>(rest.graph.edge_count() + rest.origin.size())))
            return reduction.extend(tabu.colouring());

        const colouring::Formula formula(
            rest.graph, settings_.colours,
            colouring::leaders_of(rest.graph, settings_.colours, random_.next(), watch_), watch_);
        clausal::SatResult sat;
        clausal::solve(formula.clauses, {random_.next(), true, [&] { return tabu.run(later_tabu_work); }},
                       sat, watch_);
        if (sat.is_satisfiable != false)
            return reduction.extend(sat.is_satisfiable ? formula.colouring_in(sat.values) : tabu.colouring());

        shrink_core(formula, std::move(sat.proof), settings_.method, random_, watch_,
                    [&](const std::vector<Vertex>& core) {
                        pass_.kept.resize(core.size());
                        std::ranges::transform(core, pass_.kept.begin(),
                                               [&](Vertex v) { return part.origin[rest.origin[v]]; });
                        pass_.stage = Pass::Stage::shrinking;
                        on_smaller_(pass_);
                    });
        return {};
    }

    /// A vertex is needed if all others can be coloured. From one such colouring, the tabu search soon meets
    /// many more.
    void walk_from(const Part& coloured, const Colouring& colouring)
    {
        const Part kept(graph_, sorted(pass_.kept), watch_);
        Colouring start(kept.origin.size(), colouring::no_colour);
        for (std::size_t i = 0; i < colouring.size(); ++i)
            start[static_cast<std::size_t>(std::ranges::lower_bound(kept.origin, coloured.origin[i]) -
                                           kept.origin.begin())] = colouring[i];
        colouring::Tabu tabu(kept.graph, settings_.colours, start, random_.next(), watch_);
        const run::Work patience =
            settings_.colours == 0 ? 0 : walk_work * static_cast<run::Work>(kept.graph.edge_count());
        for (run::Work end = watch_.spent() + patience; pass_.needed.size() < pass_.kept.size();
             tabu.step()) {
            if (tabu.uncoloured().empty())
                throw std::logic_error("a fault in gss: a subgraph that was refuted can be coloured");
            const Vertex v = kept.origin[tabu.uncoloured()[0]];
            if (const auto place = std::ranges::lower_bound(pass_.needed, v);
                tabu.uncoloured().size() == 1 && (place == pass_.needed.end() || *place != v)) {
                pass_.needed.insert(place, v);
                end = watch_.spent() + patience;
            }
            if (watch_.spent() >= end)
                return;
        }
    }

    const Graph& graph_;
    const Settings& settings_;
    Pass& pass_;
    const std::function<void(const Pass&)>& on_smaller_;
    run::Watch& watch_;
    run::Random random_;
};

} // namespace

void advance(const Graph& undirected, const Settings& settings, Pass& pass,
             const std::function<void(const Pass&)>& on_smaller, run::Watch& watch)
{
    Step(undirected, settings, pass, on_smaller, watch).take();
}

} // namespace gss::trim
