#include "subgraph/clique_pattern.hh"

#include "clique/refutation.hh"
#include "subgraph/lemmas.hh"

#include <array>
#include <unordered_map>

namespace gss::subgraph {

using proof::ConstraintId;

namespace {

/// The target as the clique solver's proofs need it. A new variable says that a vertex is an image.
class ImageNonEdges final : public clique::NonEdges {
public:
    ImageNonEdges(const Problem& problem, Lemmas& lemmas, proof::ProofLog& log)
        : problem_(problem), lemmas_(lemmas), log_(log)
    {
    }

    /// Defines the variables. Returns the constraint that as many are true as the pattern has vertices.
    ConstraintId define()
    {
        const Vertex size = problem_.pattern.size();
        proof::Derivation line;
        proof::Sum sum(line);
        std::vector<proof::Variable> parts(size);
        for (Vertex u = 0; u < vertex_count(); ++u) {
            for (Vertex a = 0; a < size; ++a)
                parts[a] = Model::variable(a, u);
            const auto [covers_parts, needs_part] = log_.define(variable(u), parts);
            needs_part_.push_back(needs_part);

            // One part at most is true, so the variable alone is at least their sum.
            line.push(lemmas_.of({Reason::Kind::distinct, 0, u}))
                .multiply(size - 1)
                .add(covers_parts)
                .divide(size);
            sum.add_top();
        }
        for (Vertex a = 0; a < size; ++a)
            sum.add(lemmas_.of({Reason::Kind::some_image, a}));
        sum.finish();
        return log_.derive(line);
    }

    [[nodiscard]] Vertex vertex_count() const override { return problem_.target.size(); }
    [[nodiscard]] proof::Variable variable(Vertex v) const override
    {
        return proof::table_variable('y', 0, v);
    }
    [[nodiscard]] bool contains(Vertex u, Vertex v) const override
    {
        return u != v && !problem_.target.between(u, v).any();
    }
    [[nodiscard]] Vertex degree(Vertex v) const override
    {
        return vertex_count() - 1 - static_cast<Vertex>(problem_.target.degree(v));
    }

    [[nodiscard]] ConstraintId id(Vertex u, Vertex v) const override
    {
        ConstraintId& clause = clauses_[std::uint64_t{std::min(u, v)} << 32 | std::max(u, v)];
        if (clause == ConstraintId::none)
            clause = derive(u, v);
        return clause;
    }

private:
    /// Whichever vertex goes to u, no other can go to v.
    [[nodiscard]] ConstraintId derive(Vertex u, Vertex v) const
    {
        std::vector<ConstraintId> cases;
        std::vector<ConstraintId> hints;
        for (Vertex a = 0; a < problem_.pattern.size(); ++a) {
            hints.assign(1, lemmas_.of({Reason::Kind::one_image, a}));
            for (const Vertex b : problem_.pattern.of(a))
                hints.push_back(lemmas_.of({Reason::Kind::link, b, v, a}));
            hints.push_back(needs_part_[v]);
            cases.push_back(
                log_.propagate(std::array{is_false(Model::variable(a, u)), is_false(variable(v))}, hints));
            log_.retire(cases.back());
        }
        cases.push_back(needs_part_[u]);
        return log_.propagate(std::array{is_false(variable(u)), is_false(variable(v))}, cases);
    }

    const Problem& problem_;
    Lemmas& lemmas_;
    proof::ProofLog& log_;
    std::vector<ConstraintId> needs_part_;
    mutable std::unordered_map<std::uint64_t, ConstraintId> clauses_;
};

} // namespace

bool CliquePattern::suits(const Instance& instance)
{
    const SubgraphQuestion& question = instance.question;
    const Graph& pattern = instance.pattern;
    const std::size_t size = pattern.vertex_count();
    return size >= 2 && pattern.loop_count() == 0 &&
           pattern.edge_count() == size * (size - 1) / (pattern.directed() ? 1 : 2) &&
           !instance.keeps_vertex_labels && !instance.keeps_edge_labels && !instance.target.directed() &&
           question.injectivity == Injectivity::injective &&
           (!question.induced || instance.target.loop_count() == 0) && question.pins.empty() &&
           instance.ranges.empty() && question.pattern_less_than.empty() &&
           question.target_occurs_less_than.empty();
}

std::optional<std::vector<Vertex>> CliquePattern::solve()
{
    solver_.solve();
    if (!solver_.incumbent().suffices())
        return {};
    std::vector<Vertex> images = solver_.incumbent().clique();
    images.resize(*options_.decide);
    return images;
}

ConstraintId CliquePattern::refute(const Problem& problem, const Model& model, Citations& cite,
                                   proof::ProofLog& log, run::Watch& watch)
{
    Lemmas lemmas(problem, nullptr, model, cite, log, watch);
    ImageNonEdges non_edges(problem, lemmas, log);
    clique::Refutation refutation(non_edges, log, non_edges.define(), solver_.incumbent().to_beat());
    solver_.refute(refutation);
    return refutation.finish();
}

} // namespace gss::subgraph
