#include "subgraph/model.hh"

#include "gss/error.hh"
#include "gss/graph/data.hh"

#include <algorithm>
#include <iterator>

namespace gss::subgraph {

using proof::is_false;
using proof::is_true;

namespace {

/// Which of the runs that have those starts holds the place.
template <class Starts>
Vertex run_holding(const Starts& starts, std::uint64_t place)
{
    return static_cast<Vertex>(std::ranges::upper_bound(starts, place) - starts.begin() - 1);
}

std::uint64_t count_below(std::span<const Vertex> sorted, Vertex v)
{
    return static_cast<std::uint64_t>(std::ranges::lower_bound(sorted, v) - sorted.begin());
}

} // namespace

Model::Model(const Instance& instance, run::Watch& watch)
    : instance_(instance), watch_(watch), patterns_(instance.pattern.vertex_count()),
      targets_(instance.target.vertex_count()), pattern_(undirected(instance.pattern, watch)),
      target_(undirected(instance.target, watch))
{
    const SubgraphQuestion& question = instance.question;
    for (Vertex a = 0; a < patterns_; ++a) {
        const std::uint64_t linked = pattern_.neighbours(a).size();
        const std::uint64_t unlinked = patterns_ - linked - (pattern_.has_edge(a, a) ? 0 : 1);
        links_before_.push_back(links_before_.back() + linked);
        aparts_before_.push_back(aparts_before_.back() + (question.induced ? unlinked : 0));
    }
    if (static_cast<double>(links_before_.back() + aparts_before_.back()) * static_cast<double>(targets_) >
        1e18)
        throw InputError("a proof for these graphs needs a model of more than 10^18 constraints");

    const std::uint64_t groups = question.injectivity == Injectivity::injective ? 1
                                 : question.injectivity == Injectivity::local   ? patterns_
                                                                                : 0;
    const bool forbids = question.induced || instance.keeps_vertex_labels || !question.pins.empty() ||
                         !instance.ranges.empty();
    const std::array<std::uint64_t, blocks> sizes{patterns_,
                                                  patterns_,
                                                  groups * targets_,
                                                  links_before_.back() * targets_,
                                                  aparts_before_.back() * targets_,
                                                  forbids ? patterns_ : 0,
                                                  question.pattern_less_than.size() * targets_,
                                                  question.target_occurs_less_than.size() * patterns_};
    for (std::size_t block = 0; block < blocks; ++block)
        starts_[block + 1] = starts_[block] + sizes[block];
}

double Model::terms() const
{
    const auto targets = static_cast<double>(targets_);
    const auto pairs = static_cast<double>(links_before_.back() + aparts_before_.back());
    const auto orders = static_cast<double>(instance_.question.pattern_less_than.size());
    return 3 * static_cast<double>(patterns_) * targets +
           pairs * (targets + 2 * static_cast<double>(target_.edge_count())) + orders * targets * targets / 2;
}

void Model::write_standard(proof::ModelWriter& writer) const
{
    Literals literals;
    for (Number each = 1; each <= size(); ++each)
        write(each, literals, writer);
}

void Model::write_compact(std::span<const Number> numbers, proof::ModelWriter& writer) const
{
    Literals literals;
    for (const Number each : numbers) {
        writer.cite(each);
        write(each, literals, writer);
    }
}

std::vector<proof::Literal> Model::assignment_for(Images images) const
{
    Literals assignment;
    assignment.reserve(patterns_ * targets_);
    for (Vertex a = 0; a < patterns_; ++a) {
        for (Vertex u = 0; u < targets_; ++u)
            assignment.push_back({variable(a, u), images[a] != u});
        watch_.spend(static_cast<run::Work>(targets_));
    }
    return assignment;
}

std::vector<Vertex> Model::images_in(std::span<const proof::Literal> assignment) const
{
    std::vector images(patterns_, no_vertex);
    for (std::size_t i = 0; i < assignment.size(); ++i)
        if (!assignment[i].negated)
            images[i / targets_] = static_cast<Vertex>(i % targets_);
    return images;
}

Model::Number Model::link(Vertex a, Vertex u, Vertex b) const
{
    return number(links,
                  u * links_before_.back() + links_before_[a] + count_below(pattern_.neighbours(a), b));
}

Model::Number Model::apart(Vertex a, Vertex u, Vertex b) const
{
    const std::uint64_t passed =
        count_below(pattern_.neighbours(a), b) + (a < b && !pattern_.has_edge(a, a) ? 1 : 0);
    return number(aparts, u * aparts_before_.back() + aparts_before_[a] + b - passed);
}

void Model::write(Number number, Literals& literals, proof::ModelWriter& writer) const
{
    const auto block = static_cast<Block>(run_holding(starts_, number - 1));
    const std::uint64_t place = number - 1 - starts_[block];
    literals.clear();
    switch (block) {
    case some_images:
    case one_images:
        list_row(static_cast<Vertex>(place), 0, block == one_images, literals);
        break;
    case distincts:
        list_distinct(place, literals);
        break;
    case links:
        list_link(place, literals);
        break;
    case aparts:
        list_apart(place, literals);
        break;
    case forbiddens:
        list_forbidden(static_cast<Vertex>(place), literals);
        break;
    case less_thans:
        list_less_than(place, literals);
        break;
    default:
        list_occurrence(place, literals);
    }
    const bool is_at_most_one = block == one_images || block == distincts || block == aparts;
    writer.at_least(is_at_most_one        ? std::max<std::size_t>(literals.size(), 1) - 1
                    : block == forbiddens ? literals.size()
                                          : 1,
                    literals);
}

void Model::list_row(Vertex a, Vertex first, bool negated, Literals& literals) const
{
    for (Vertex u = first; u < targets_; ++u)
        literals.push_back({variable(a, u), negated});
}

void Model::list_distinct(std::uint64_t place, Literals& literals) const
{
    const auto u = static_cast<Vertex>(place % targets_);
    if (instance_.question.injectivity == Injectivity::injective)
        for (Vertex a = 0; a < patterns_; ++a)
            literals.push_back(is_false(variable(a, u)));
    else
        for (const Vertex a : instance_.pattern.neighbours(static_cast<Vertex>(place / targets_)))
            literals.push_back(is_false(variable(a, u)));
}

/// If a goes to u, then b goes to a v that is to u as b is to a.
void Model::list_link(std::uint64_t place, Literals& literals) const
{
    const auto u = static_cast<Vertex>(place / links_before_.back());
    const std::uint64_t pair = place % links_before_.back();
    const Vertex a = run_holding(links_before_, pair);
    const Vertex b = pattern_.neighbours(a)[pair - links_before_[a]];
    const bool all_fit =
        !instance_.pattern.directed() && !instance_.target.directed() && !instance_.keeps_edge_labels;
    literals.push_back(is_false(variable(a, u)));
    for (const Vertex v : target_.neighbours(u))
        if (all_fit || (instance_.arc_fits(a, b, u, v) && instance_.arc_fits(b, a, v, u)))
            literals.push_back(is_true(variable(b, v)));
    watch_.spend(static_cast<run::Work>(target_.neighbours(u).size()));
}

/// Not both: a goes to u, and b to a neighbour of u.
void Model::list_apart(std::uint64_t place, Literals& literals) const
{
    const auto u = static_cast<Vertex>(place / aparts_before_.back());
    const std::uint64_t pair = place % aparts_before_.back();
    const Vertex a = run_holding(aparts_before_, pair);

    // Counts its way past the neighbours of a, and a itself.
    auto b = static_cast<Vertex>(pair - aparts_before_[a]);
    const auto linked = pattern_.neighbours(a);
    const auto pass = [&](Vertex other) { b += other <= b ? 1 : 0; };
    std::ranges::for_each(linked.begin(), std::ranges::lower_bound(linked, a), pass);
    pass(a);
    std::ranges::for_each(std::ranges::upper_bound(linked, a), linked.end(), pass);

    literals.push_back(is_false(variable(a, u)));
    for (const Vertex v : target_.neighbours(u))
        literals.push_back(is_false(variable(b, v)));
}

void Model::list_forbidden(Vertex a, Literals& literals) const
{
    Mapping pins;
    std::ranges::copy_if(instance_.question.pins, std::back_inserter(pins),
                         [&](const auto& pin) { return pin.first == a; });
    const bool shuns_loops = instance_.question.induced && !pattern_.has_edge(a, a);
    const Range range = instance_.ranges.empty() ? Range{} : instance_.ranges[a];
    for (Vertex u = 0; u < targets_; ++u)
        if (!range.holds(u) || !instance_.label_fits(a, u) || (shuns_loops && target_.has_edge(u, u)) ||
            std::ranges::any_of(pins, [&](const auto& pin) { return pin.second != u; }))
            literals.push_back(is_false(variable(a, u)));
    watch_.spend(10 * static_cast<run::Work>(targets_));
}

/// If a goes to u, then b goes to a later vertex.
void Model::list_less_than(std::uint64_t place, Literals& literals) const
{
    const auto [a, b] = instance_.question.pattern_less_than[place / targets_];
    const auto u = static_cast<Vertex>(place % targets_);
    literals.push_back(is_false(variable(a, u)));
    list_row(b, u + 1, false, literals);
}

/// If b goes to v, then an earlier vertex goes to u.
void Model::list_occurrence(std::uint64_t place, Literals& literals) const
{
    const auto [u, v] = instance_.question.target_occurs_less_than[place / patterns_];
    const auto b = static_cast<Vertex>(place % patterns_);
    literals.push_back(is_false(variable(b, v)));
    for (Vertex a = 0; a < b; ++a)
        literals.push_back(is_true(variable(a, u)));
}

} // namespace gss::subgraph
