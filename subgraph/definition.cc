#include "subgraph/definition.hh"

#include "gss/error.hh"
#include "gss/io/text.hh"

#include <algorithm>
#include <numeric>
#include <utility>

namespace gss::subgraph {

namespace {

std::string name_in(const Graph& graph, Vertex v)
{
    return io::excerpt(graph.name(v));
}

void check_pairs(const Mapping& pairs, const Graph& first, const Graph& second, const std::string& what)
{
    for (const auto& [one, other] : pairs) {
        if (one >= first.vertex_count() || other >= second.vertex_count())
            throw InputError(what + " names a vertex that its graph does not have");
        if (&first == &second && one == other)
            throw InputError(what + " puts vertex " + name_in(first, one) + " before itself");
    }
}

/// Those vertices, each after its image, in increasing order.
Mapping by_image(Images images, std::span<const Vertex> vertices)
{
    Mapping pairs;
    pairs.reserve(vertices.size());
    for (const Vertex a : vertices)
        pairs.emplace_back(images[a], a);
    std::ranges::sort(pairs);
    return pairs;
}

std::string fault_in_distinct(const Instance& instance, const Mapping& preimages)
{
    const auto clash = std::ranges::adjacent_find(preimages, {}, &Mapping::value_type::first);
    return clash == preimages.end()
               ? ""
               : "two vertices share the image " + name_in(instance.target, clash->first);
}

/// A vertex b whose arc or non-arc from a is not kept, or `no_vertex`.
Vertex misfit_from(const Instance& instance, Images images, const Mapping& preimages, Vertex a)
{
    const auto fits = [&](Vertex b) { return instance.arc_fits(a, b, images[a], images[b]); };
    for (const Vertex b : instance.pattern.neighbours(a))
        if (!fits(b))
            return b;
    if (!instance.question.induced)
        return no_vertex;
    const auto heads = instance.target.neighbours(images[a]);
    if (heads.size() > images.size()) {
        const auto misfit = std::ranges::find_if_not(preimages, fits, &Mapping::value_type::second);
        return misfit == preimages.end() ? no_vertex : misfit->second;
    }
    for (const Vertex v : heads)
        for (const auto& pair : std::ranges::equal_range(preimages, v, {}, &Mapping::value_type::first))
            if (!fits(pair.second))
                return pair.second;
    return no_vertex;
}

std::string fault_in_side_constraints(const Instance& instance, Images images)
{
    for (const auto& [a, u] : instance.question.pins)
        if (images[a] != u)
            return "vertex " + name_in(instance.pattern, a) + " is not where it is pinned";
    for (Vertex a = 0; a < instance.ranges.size(); ++a)
        if (!instance.ranges[a].holds(images[a]))
            return "vertex " + name_in(instance.pattern, a) + " is outside the piece";
    for (const auto& [a, b] : instance.question.pattern_less_than)
        if (images[a] >= images[b])
            return "the image of " + name_in(instance.pattern, a) + " is not before that of " +
                   name_in(instance.pattern, b);
    for (const auto& [u, v] : instance.question.target_occurs_less_than)
        if (std::ranges::find(images, v) < std::ranges::find(images, u))
            return name_in(instance.target, u) + " does not occur before " + name_in(instance.target, v);
    return {};
}

} // namespace

Instance::Instance(Graph pattern_graph, Graph target_graph, SubgraphQuestion asked)
    : pattern(std::move(pattern_graph)), target(std::move(target_graph)), question(std::move(asked)),
      keeps_vertex_labels(pattern.has_vertex_labels()), keeps_edge_labels(pattern.has_edge_labels())
{
    check_pairs(question.pins, pattern, target, "a pin");
    check_pairs(question.pattern_less_than, pattern, pattern, "an order on the pattern");
    check_pairs(question.target_occurs_less_than, target, target, "an order on the target");
}

bool Instance::arc_fits(Vertex a, Vertex b, Vertex u, Vertex v) const
{
    if (!pattern.has_edge(a, b))
        return !question.induced || !target.has_edge(u, v);
    return target.has_edge(u, v) &&
           (!keeps_edge_labels || pattern.edge_label(a, b) == target.edge_label(u, v));
}

Mapping mapping_of(Images images)
{
    Mapping mapping;
    mapping.reserve(images.size());
    for (Vertex a = 0; a < images.size(); ++a)
        mapping.emplace_back(a, images[a]);
    return mapping;
}

std::string fault_in(const Instance& instance, Images images)
{
    const Graph& pattern = instance.pattern;
    if (images.size() != pattern.vertex_count() ||
        std::ranges::any_of(images, [&](Vertex u) { return u >= instance.target.vertex_count(); }))
        return "it does not give each vertex of the pattern one image";
    std::vector<Vertex> all(images.size());
    std::iota(all.begin(), all.end(), 0);
    const Mapping preimages = by_image(images, all);

    std::string fault = fault_in_side_constraints(instance, images);
    if (fault.empty() && instance.question.injectivity == Injectivity::injective)
        fault = fault_in_distinct(instance, preimages);
    for (Vertex a = 0; a < images.size() && fault.empty(); ++a) {
        if (!instance.label_fits(a, images[a]))
            fault = "vertex " + name_in(pattern, a) + " and its image have different labels";
        else if (const Vertex b = misfit_from(instance, images, preimages, a); b != no_vertex)
            fault = "vertex " + name_in(pattern, a) + " is not to " + name_in(pattern, b) +
                    " as its image is to that one's";
        else if (instance.question.injectivity == Injectivity::local)
            fault = fault_in_distinct(instance, by_image(images, pattern.neighbours(a)));
    }
    return fault;
}

} // namespace gss::subgraph
