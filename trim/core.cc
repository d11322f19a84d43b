#include "trim/core.hh"

#include "clausal/shuffle.hh"
#include "clausal/trimmer.hh"

#include <algorithm>
#include <numeric>

namespace gss::trim {

namespace {

/// Rounds go on while each drops this share of the vertices, or so many have not failed to.
constexpr double least_gain = 0.01;
constexpr int most_idle_rounds = 2;

/// In steps. A lemma that stays longer offers more other reasons, and slows each check.
constexpr std::size_t postponement = 5000;

/// Some of a formula's clauses, in a random order.
struct Selection {
    Selection(const colouring::Formula& formula, std::vector<std::size_t> chosen, run::Random& random)
        : places(std::move(chosen))
    {
        random.shuffle(std::span(places));
        for (const std::size_t place : places) {
            clauses.add(formula.clauses[place]);
            // Only vertices count, so an edge costs nothing.
            options.is_free.push_back(!formula.vertex_in(place));
        }
    }

    std::vector<std::size_t> places;
    clausal::Lists clauses;
    clausal::TrimOptions options{.shortens = true};
};

/// For each vertex, how often the proof cites that it has a colour.
std::vector<std::uint64_t> uses_in(const clausal::Trimmed& trimmed, const colouring::Formula& formula,
                                   const Selection& selection)
{
    std::vector<std::uint64_t> uses(formula.vertices);
    for (const clausal::ClauseId hint : trimmed.hints.items())
        if (hint < trimmed.id_of(0))
            if (const auto v = formula.vertex_in(selection.places[static_cast<std::size_t>(hint - 1)]))
                uses[*v] += selection.places[static_cast<std::size_t>(hint - 1)] < formula.vertices
                                ? 1
                                : trimmed.hints.size();
    return uses;
}

} // namespace

void shrink_core(const colouring::Formula& formula, clausal::Proof proof, Method method, run::Random& random,
                 run::Watch& watch, const std::function<void(const std::vector<Vertex>&)>& on_smaller)
{
    std::vector<std::size_t> places(formula.clauses.size());
    std::iota(places.begin(), places.end(), 0);
    std::size_t fewest = ~std::size_t{0};
    for (int idle = 0;;) {
        const Selection selection(formula, places, random);
        const clausal::Trimmed trimmed = clausal::trim(selection.clauses, proof, selection.options, watch);
        const std::vector<std::uint64_t> uses = uses_in(trimmed, formula, selection);
        std::vector<Vertex> core;
        for (Vertex v = 0; v < formula.vertices; ++v)
            if (uses[v] > 0)
                core.push_back(v);
        std::ranges::stable_sort(core, {}, [&](Vertex v) { return uses[v]; });

        idle =
            static_cast<double>(core.size()) < (1 - least_gain) * static_cast<double>(fewest) ? 0 : idle + 1;
        if (core.size() < fewest)
            on_smaller(core);
        fewest = std::min(fewest, core.size());
        if (method == Method::deletion || idle == most_idle_rounds || trimmed.has_rat)
            return;
        if (method == Method::plain) {
            places.clear();
            for (std::size_t i = 0; i < selection.places.size(); ++i)
                if (trimmed.is_in_core[i])
                    places.push_back(selection.places[i]);
        }
        proof = clausal::shuffled(trimmed, postponement, random);
    }
}

} // namespace gss::trim
