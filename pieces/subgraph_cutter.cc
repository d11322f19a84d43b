#include "pieces/subgraph_cutter.hh"

#include "gss/run/team.hh"
#include "subgraph/light_order.hh"
#include "subgraph/proof_writer.hh"

namespace gss::pieces {

namespace {

/// The images that are left to one vertex of the pattern.
struct Images {
    Vertex a;
    std::vector<Vertex> values{};
    bool is_applied = false;
};

/// Of the first vertices that the light search would take, after checking forward from those that have one
/// image.
std::vector<Images> images_in(const subgraph::Problem& problem, run::Watch& watch)
{
    constexpr std::size_t most_vertices = 32;
    std::vector<Images> all;
    for (const Vertex a : light_order(problem, watch))
        if (all.size() < most_vertices) {
            Images& own = all.emplace_back(Images{a});
            for (Vertex u = 0; u < problem.target.size(); ++u)
                if (problem.admits(a, u))
                    own.values.push_back(u);
            watch.spend(3 * run::Work{problem.target.size()});
        }
    const auto is_new = [](const Images& each) { return each.values.size() == 1 && !each.is_applied; };
    for (auto fixed = all.begin(); (fixed = std::ranges::find_if(all, is_new)) != all.end();) {
        fixed->is_applied = true;
        const Vertex u = fixed->values[0];
        for (Images& other : all)
            if (other.a != fixed->a)
                std::erase_if(other.values, [&](Vertex v) {
                    return (v == u && problem.injective()) ||
                           !problem.fits(problem.pattern.between(fixed->a, other.a),
                                         problem.target.between(u, v));
                });
    }
    return all;
}

/// Into so many runs of about the same length.
void halve(Vertex a, std::span<const Vertex> values, std::size_t runs, Cut& cut)
{
    if (runs == 1 || values.size() == 1) {
        cut.emplace_back();
        return;
    }
    const std::size_t middle = values.size() / 2;
    cut.emplace_back(is_true(proof::table_variable(EmbeddingQuestion::letter, a, values[middle])));
    halve(a, values.first(middle), runs / 2, cut);
    halve(a, values.subspan(middle), runs / 2, cut);
}

class SubgraphCutter final : public Cutter {
public:
    SubgraphCutter(const EmbeddingQuestion& question, const Settings& settings)
        : question_(question), settings_(settings)
    {
    }

    void search(const Cube& cube, Score /*bound*/, Finding& finding, run::Watch& watch) const override
    {
        const subgraph::Instance instance = question_.instance_under(cube);
        subgraph::Tally tally = new_tally();
        run::finally(
            [&] { subgraph::Solver(instance, strategy_, settings_.seed, 1, true, tally, watch).solve(); },
            [&] {
                if (tally.solutions > 0)
                    finding.best = solution_of(1, subgraph::mapping_of(tally.first));
                add_to(finding.counts, {question_.counts ? tally.solutions : 0});
                finding.nodes = tally.nodes;
            });
    }

    /// The images of the vertex that has fewest for its degree.
    Cut cut(const Cube& cube, Score /*bound*/, run::Watch& watch) const override
    {
        // Fewer repeat more of the search that was given up, and more repeat the filters' work.
        constexpr std::size_t runs = 16;
        const subgraph::Problem problem(question_.instance_under(cube), watch);
        std::vector<Images> all = images_in(problem, watch);
        std::erase_if(all, [](const Images& each) { return each.values.size() == 1; });
        const auto best = std::ranges::min_element(all, {}, [&](const Images& each) {
            return static_cast<double>(each.values.size()) /
                   static_cast<double>(1 + problem.pattern.degree(each.a));
        });
        Cut cut;
        if (best != all.end() && !best->values.empty())
            halve(best->a, best->values, runs, cut);
        return cut;
    }

    bool prove(const Piece& piece, io::Sink& model_file, io::Sink& log, run::Watch& watch) const override
    {
        const subgraph::Instance instance = question_.instance_under(piece.cube);
        const SubgraphClaim claim = question_.claim_of(piece);
        subgraph::Tally tally = new_tally();
        subgraph::Solver solver(instance, strategy_, settings_.seed, 1, true, tally, watch);
        solver.solve();
        expect_as_stated(tally.solutions == claim.solution_count);

        // A compact model costs a rehearsal, which is tens of times the search, and a standard one the
        // reading of each term.
        constexpr double work_per_term = 5;
        const subgraph::Model model(instance, watch);
        const bool is_compact = subgraph::is_to_be_compact(model, settings_.model) ||
                                (settings_.model == ModelKind::automatic &&
                                 work_per_term * model.terms() > static_cast<double>(watch.spent()));
        subgraph::ProofWriter{model, is_compact, settings_.verbose_proofs, model_file, log, watch}
            .prove_by_search(claim, solver);
        return is_compact;
    }

private:
    [[nodiscard]] subgraph::Tally new_tally() const
    {
        return {.wanted = question_.counts ? ~std::uint64_t{0} : 1};
    }

    const EmbeddingQuestion& question_;
    Settings settings_;
    subgraph::Strategy strategy_;
};

} // namespace

std::unique_ptr<Cutter> subgraph_cutter(const EmbeddingQuestion& question, const Settings& settings)
{
    return std::make_unique<SubgraphCutter>(question, settings);
}

} // namespace gss::pieces
