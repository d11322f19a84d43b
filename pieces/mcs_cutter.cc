#include "pieces/mcs_cutter.hh"

#include "mcs/claim.hh"
#include "mcs/method.hh"
#include "mcs/refutation.hh"
#include "mcs/solver.hh"

#include <set>

namespace gss::pieces {

namespace {

using mcs::Goal;

/// A cube, ready to be searched.
class Setting {
public:
    Setting(const McsQuestion& question, const Cube& literals, const McsOptions& options, run::Watch& watch)
        : model(question.model_under(literals, watch)), problem(question.instance, watch),
          encoding(model, problem)
    {
        for (const proof::Literal literal : literals)
            (literal.negated ? cube.barred : cube.chosen)
                .push_back(encoding.pair(*model.items().find(literal.variable)));
        part_twins();
        partition = make_partition(problem, watch);
        if (uses_cliques(problem, options))
            association = std::make_unique<mcs::Association>(problem, options.seed, 1, watch);
    }

    [[nodiscard]] Goal goal(Goal::Kind kind, Score bound) const
    {
        const auto at_least = static_cast<int>(std::min<Score>(bound, problem.sides[mcs::left].size()) + 1);
        return {kind, at_least, kind != Goal::Kind::all && problem.has_twins,
                [](std::span<const mcs::Pair>) {}};
    }

    mcs::Model model;
    mcs::Problem problem;
    mcs::Encoding encoding;
    mcs::Cube cube;
    std::unique_ptr<mcs::Partition> partition;
    std::unique_ptr<mcs::Association> association;
    mcs::Incumbent incumbent;

private:
    /// Two items stay twins only if the cube treats them alike.
    void part_twins()
    {
        std::set<const mcs::Table::Choice*> barred;
        for (const mcs::Pair pair : cube.barred)
            barred.insert(&encoding.choice(pair));
        for (const mcs::Side side : {mcs::left, mcs::right}) {
            auto& records = problem.sides[side].records;
            std::vector<std::set<mcs::Item>> lost(records.size());
            std::vector<bool> is_odd(records.size());
            for (const mcs::Pair pair : cube.chosen)
                is_odd[pair.items[side]] = true;
            for (const mcs::Table::Choice* const choice : barred) {
                const auto items = encoding.pair(*choice).items;
                lost[items[side]].insert(items[opposite(side)]);
                if (const auto* const turned =
                        model.items().find(choice->row, choice->column, !choice->reversed))
                    is_odd[items[side]] = is_odd[items[side]] || !barred.contains(turned);
            }
            for (std::size_t i = 1; i < records.size(); ++i)
                records[i].follows_twin =
                    records[i].follows_twin && !is_odd[i - 1] && !is_odd[i] && lost[i - 1] == lost[i];
        }
    }
};

class McsCutter final : public Cutter {
public:
    McsCutter(const McsQuestion& question, const Settings& settings)
        : question_(question), options_{.decide = question.shown.mcs->decide,
                                        .connected = question.instance.connected,
                                        .edges = question.instance.edges,
                                        .count = question.counts.has_value(),
                                        .method = settings.method,
                                        .seed = settings.seed,
                                        .verbose_proofs = settings.verbose_proofs}
    {
    }

    void search(const Cube& cube, Score bound, Finding& finding, run::Watch& watch) const override
    {
        if (cube.empty())
            return search_whole(finding, watch);
        Setting setting(question_, cube, options_, watch);
        Goal goal = setting.goal(options_.count    ? Goal::Kind::all
                                 : options_.decide ? Goal::Kind::any
                                                   : Goal::Kind::largest,
                                 bound);
        goal.on_solution = [&](std::span<const mcs::Pair>) { add_to(finding.counts, {1}); };
        mcs::Unobserved unobserved;
        mcs::Search search(setting.problem, *setting.partition, setting.association.get(), setting.incumbent,
                           watch, unobserved);
        search.start_within(goal, setting.cube);
        run::finally([&] { search.run(); },
                     [&] {
                         finding.best = solution_of(setting.incumbent.score(),
                                                    setting.problem.mapping_of(setting.incumbent.pairs()));
                         finding.nodes = search.nodes() + setting.partition->hidden_nodes() +
                                         (setting.association ? setting.association->nodes() : 0);
                     });
    }

    Cut cut(const Cube& cube, Score bound, run::Watch& watch) const override
    {
        Setting setting(question_, cube, {.method = McsMethod::split}, watch);
        mcs::Unobserved unobserved;
        mcs::Search search(setting.problem, *setting.partition, nullptr, setting.incumbent, watch,
                           unobserved);
        search.start_within(setting.goal(Goal::Kind::all, bound), setting.cube);
        Cube choices;
        for (const mcs::Pair pair : search.first_branches())
            choices.push_back(is_true(setting.encoding.choice(pair).variable));
        return proof::chain_of(choices);
    }

    bool prove(const Piece& piece, io::Sink& model, io::Sink& file, run::Watch& watch) const override
    {
        Setting setting(question_, piece.cube, options_, watch);
        const McsClaim claim = question_.claim_of(piece);
        proof::ModelWriter writer(model, watch);
        setting.model.write(mcs::demand_for(claim), writer);
        writer.finish();

        std::uint64_t count = 0;
        Goal goal = setting.goal(options_.count ? Goal::Kind::all : Goal::Kind::any, piece.bound);
        goal.on_solution = [&](std::span<const mcs::Pair>) { ++count; };
        proof::ProofLog log(file, writer.constraint_count(), options_.verbose_proofs, watch);
        mcs::Refutation refutation(setting.model, setting.problem, goal, log,
                                   proof::ConstraintId{writer.constraint_count()});
        mcs::Search search(setting.problem, *setting.partition, setting.association.get(), setting.incumbent,
                           watch, refutation);
        search.start_within(goal, setting.cube);
        search.run();
        expect_as_stated(options_.count ? count == claim.solution_count
                                        : setting.incumbent.score() <= piece.bound);
        log.conclude(conclusion_for(setting.model, claim), refutation.contradiction());
        return false;
    }

private:
    /// With the heuristics, which give the other cubes a good bound.
    void search_whole(Finding& finding, run::Watch& watch) const
    {
        mcs::Solver solver(question_.instance, options_, watch);
        run::finally([&] { solver.solve(); },
                     [&] {
                         finding.best = solution_of(solver.score(), solver.best());
                         add_to(finding.counts, {solver.solution_count()});
                         finding.nodes = solver.nodes();
                     });
    }

    const McsQuestion& question_;
    McsOptions options_;
};

} // namespace

std::unique_ptr<Cutter> mcs_cutter(const McsQuestion& question, const Settings& settings)
{
    return std::make_unique<McsCutter>(question, settings);
}

} // namespace gss::pieces
