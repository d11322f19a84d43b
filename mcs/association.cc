#include "mcs/association.hh"

#include <algorithm>
#include <numeric>
#include <string>

namespace gss::mcs {

Association::Association(const Problem& problem, std::uint64_t seed, unsigned threads, run::Watch& watch)
    : problem_(problem), watch_(watch)
{
    const std::uint64_t pairs = most_pairs(problem);
    if (pairs > clique::DenseProblem::max_vertices)
        throw InputError("the clique method needs an association graph of " + std::to_string(pairs) +
                         " vertices, above the limit of " +
                         std::to_string(clique::DenseProblem::max_vertices) +
                         "; the split method has no limit");
    solver_ = clique::make_dense_solver(
        {static_cast<unsigned>(pairs), false, CliqueOrder::automatic, seed, threads}, clique_, watch);
    for (const Side side : {left, right})
        kinds_[side].resize(problem.sides[side].size());
}

std::uint64_t Association::most_pairs(const Problem& problem)
{
    std::vector<std::uint64_t> partners(problem.colours);
    const Items& others = problem.sides[right];
    for (const Items::Record& record : others.records) {
        const auto [from, to] = record.ends;
        partners[record.colour] +=
            !problem.directed && from != to && others.labels[from] == others.labels[to] ? 2 : 1;
    }
    std::uint64_t pairs = 0;
    for (const Items::Record& record : problem.sides[left].records)
        pairs += partners[record.colour];
    return pairs;
}

void Association::load(const Partition& partition, const PartialMapping& mapping)
{
    mapped_.assign(mapping.pairs().begin(), mapping.pairs().end());
    partition.describe(classes_);
    pairs_.clear();
    for (std::size_t c = 0; c < classes_.size(); ++c)
        for (const Item a : classes_.members(c, left))
            for (const Item u : classes_.members(c, right))
                for (const bool reversed : {false, true})
                    if (mapping.admits({{a, u}, reversed}))
                        pairs_.push_back({{a, u}, reversed});

    stride_ = (pairs_.size() + 63) / 64;
    matrix_.assign(pairs_.size() * stride_, 0);
    for (std::size_t i = 0; i < pairs_.size(); ++i) {
        if (problem_.edges)
            join_edge_pairs(i);
        else
            join_vertex_pairs(i);
        watch_.spend(2 * static_cast<run::Work>(pairs_.size()));
    }
}

bool Association::has_clique(int need)
{
    clique_ = clique::Incumbent(need);
    solve();
    return clique_.suffices();
}

void Association::extend(int need, bool any_will_do, Incumbent& incumbent)
{
    clique_ =
        any_will_do ? clique::Incumbent(need) : clique::Incumbent({}, static_cast<std::size_t>(need - 1));
    const bool finished = run::completes([&] { solve(); });
    for (const Vertex i : clique_.clique())
        mapped_.push_back(pairs_[i]);
    incumbent.offer(mapped_);
    if (!finished)
        throw run::Stopped{};
}

void Association::join_vertex_pairs(std::size_t i)
{
    const auto mark = [&](bool set) {
        for (const Side side : {left, right}) {
            const Items& items = problem_.sides[side];
            const Item own = pairs_[i].items[side];
            for (const Link link : items.links[items[own].origin])
                kinds_[side][link.item] = set ? link.kind : 0;
            kinds_[side][own] = set ? ~std::uint64_t{side} : 0; // like no other
        }
    };
    mark(true);
    for (std::size_t start = 0; start < pairs_.size(); start += 64) {
        std::uint64_t word = 0;
        for (std::size_t j = std::min(start + 64, pairs_.size()); j-- > start;)
            word = 2 * word +
                   (kinds_[left][pairs_[j].items[left]] == kinds_[right][pairs_[j].items[right]] ? 1 : 0);
        matrix_[i * stride_ + start / 64] = word;
    }
    mark(false);
}

void Association::join_edge_pairs(std::size_t i)
{
    const Problem::Ends own = problem_.ends_of(pairs_[i]);
    for (std::size_t j = 0; j < pairs_.size(); ++j) {
        const bool agree = i != j && !own.first_clash_in(problem_.ends_of(pairs_[j]));
        matrix_[i * stride_ + j / 64] |= static_cast<std::uint64_t>(agree) << (j % 64);
    }
}

void Association::write_row(std::size_t i, std::span<std::uint64_t> row)
{
    std::ranges::copy(std::span(matrix_).subspan(i * stride_, stride_), row.begin());
}

void Association::solve()
{
    numbers_.resize(pairs_.size());
    std::iota(numbers_.begin(), numbers_.end(), 0);
    solver_->load({.candidates = numbers_, .chosen = {}}, *this);
    solver_->solve();
}

} // namespace gss::mcs
