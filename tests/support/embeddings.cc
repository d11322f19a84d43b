#include "tests/support/embeddings.hh"

#include <algorithm>

namespace gss::test {

namespace {

class Enumeration {
public:
    Enumeration(const Graph& pattern, const Graph& target, const SubgraphQuestion& question)
        : pattern_(pattern), target_(target), question_(question)
    {
        for (Vertex a = 0; a < pattern.vertex_count(); ++a) {
            has_vertex_labels_ = has_vertex_labels_ || !pattern.vertex_label(a).empty();
            for (const Vertex b : pattern.neighbours(a))
                has_edge_labels_ = has_edge_labels_ || !pattern.edge_label(a, b).empty();
        }
    }

    void extend(std::set<Mapping>& solutions)
    {
        const auto a = static_cast<Vertex>(mapping_.size());
        if (a == pattern_.vertex_count()) {
            solutions.insert(mapping_);
            return;
        }
        for (Vertex u = 0; u < target_.vertex_count(); ++u) {
            mapping_.emplace_back(a, u);
            if (suits_itself(a, u) && std::ranges::all_of(mapping_, [&](const auto& pair) {
                    return suits(a, pair.first) && suits(pair.first, a);
                }))
                extend(solutions);
            mapping_.pop_back();
        }
    }

private:
    [[nodiscard]] bool suits_itself(Vertex a, Vertex u) const
    {
        const auto is_image = [&](Vertex v) {
            return std::ranges::count(mapping_, v, &Mapping::value_type::second) > 0;
        };
        return (!has_vertex_labels_ || pattern_.vertex_label(a) == target_.vertex_label(u)) &&
               std::ranges::none_of(question_.pins,
                                    [&](const auto& pin) { return pin.first == a && pin.second != u; }) &&
               std::ranges::none_of(question_.target_occurs_less_than, [&](const auto& order) {
                   return order.second == u && !is_image(order.first);
               });
    }

    [[nodiscard]] bool suits(Vertex a, Vertex b) const
    {
        const Vertex u = mapping_[a].second;
        const Vertex v = mapping_[b].second;
        if ((a != b && u == v && must_differ(a, b)) ||
            (u >= v && std::ranges::count(question_.pattern_less_than, std::pair{a, b}) > 0))
            return false;
        if (!pattern_.has_edge(a, b))
            return !question_.induced || !target_.has_edge(u, v);
        return target_.has_edge(u, v) &&
               (!has_edge_labels_ || pattern_.edge_label(a, b) == target_.edge_label(u, v));
    }

    [[nodiscard]] bool must_differ(Vertex a, Vertex b) const
    {
        for (Vertex c = 0; c < pattern_.vertex_count() && question_.injectivity == Injectivity::local; ++c)
            if (pattern_.has_edge(c, a) && pattern_.has_edge(c, b))
                return true;
        return question_.injectivity == Injectivity::injective;
    }

    const Graph& pattern_;
    const Graph& target_;
    const SubgraphQuestion& question_;
    bool has_vertex_labels_ = false;
    bool has_edge_labels_ = false;
    Mapping mapping_;
};

} // namespace

std::set<Mapping> embeddings_by_brute_force(const Graph& pattern, const Graph& target,
                                            const SubgraphQuestion& question)
{
    std::set<Mapping> solutions;
    Enumeration(pattern, target, question).extend(solutions);
    return solutions;
}

} // namespace gss::test
