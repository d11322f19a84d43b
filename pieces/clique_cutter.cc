#include "pieces/clique_cutter.hh"

#include "clique/certificate_writer.hh"
#include "clique/model_file.hh"
#include "gss/run/team.hh"
#include "maximal/count_proof.hh"
#include "maximal/counter.hh"
#include "maximal/maximal.hh"
#include "pieces/clique_branches.hh"
#include "weighted/certificate_writer.hh"

namespace gss::pieces {

namespace {

/// What the three questions about cliques share.
class CliqueCutter : public Cutter {
public:
    CliqueCutter(const CliqueQuestion& question, const Settings& settings)
        : question_(question), settings_(settings)
    {
    }

    Cut cut(const Cube& cube, Score bound, run::Watch& watch) const override
    {
        const Part part = question_.part_under(cube, watch);
        std::vector<Vertex> candidates;
        for (Vertex v = part.excluded; v < part.graph.vertex_count(); ++v)
            if (!question_.is_weighted || part.weights[v] > 0)
                candidates.push_back(v);
        const std::uint64_t room =
            question_.is_weighted ? 0 : std::max<std::uint64_t>(part.need(bound), 1) - 1;
        Cube chosen;
        for (const Vertex v : clique_branches(part.graph, question_.complement, candidates, room, watch))
            chosen.push_back(is_true(clique::variable_of(part.origin[v])));
        return proof::chain_of(chosen);
    }

protected:
    /// Runs a solver of the part, whose incumbent has been told the bound, and notes what it has found.
    template <class Solver>
    static void solve(Solver& solver, const Part& part, Finding& finding)
    {
        run::finally([&] { solver.solve(); },
                     [&] {
                         finding.nodes = solver.nodes();
                         finding.best = {part.chosen_score, part.chosen};
                         for (const Vertex v : solver.incumbent().clique()) {
                             finding.best.vertices.push_back(part.origin[v]);
                             finding.best.score += part.weights.empty() ? 1 : part.weights[v];
                         }
                     });
    }

    [[nodiscard]] bool is_compact(const Part& part) const
    {
        return part.graph.vertex_count() > 0 &&
               clique::needs_compact_model(part.graph, question_.complement, settings_.model);
    }

    clique::Model write_model(const Part& part, Score bound, bool is_compact, io::Sink& sink,
                              run::Watch& watch) const
    {
        clique::Model model = question_.model_of(part, bound, is_compact);
        proof::ModelWriter writer(sink, watch);
        model.write(writer);
        return model;
    }

    /// Only in a decision is the first solution enough.
    [[nodiscard]] std::optional<std::uint64_t> decided(const Part& part, Score bound) const
    {
        return question_.threshold ? std::optional(part.need(bound)) : std::nullopt;
    }

    const CliqueQuestion& question_;
    Settings settings_;
};

class Largest final : public CliqueCutter {
public:
    using CliqueCutter::CliqueCutter;

    void search(const Cube& cube, Score bound, Finding& finding, run::Watch& watch) const override
    {
        const Part part = question_.part_under(cube, watch);
        const CliqueOptions options = options_for(decided(part, bound));
        clique::Solver solver(part.graph, options, watch);
        solver.start_from(
            clique::Incumbent(options.decide, std::max<std::uint64_t>(part.need(bound), 1) - 1));
        solve(solver, part, finding);
        finding.is_plain = !solver.has_structure();
    }

    bool prove(const Piece& piece, io::Sink& model_file, io::Sink& log, run::Watch& watch) const override
    {
        const Part part = question_.part_under(piece.cube, watch);
        const clique::Model model = write_model(part, piece.bound, is_compact(part), model_file, watch);
        const CliqueOptions options = options_for(model.at_least);
        clique::Solver solver(part.graph, options, watch);
        piece.is_plain ? solver.prepare() : solver.solve();
        expect_as_stated(!solver.incumbent().suffices());
        clique::write_proof(model, {options.complement, options.decide, Status::infeasible}, solver, log,
                            settings_.verbose_proofs, watch);
        expect_as_stated(!solver.incumbent().suffices());
        return model.compact;
    }

private:
    [[nodiscard]] CliqueOptions options_for(std::optional<std::size_t> decide) const
    {
        return {.decide = decide,
                .complement = question_.complement,
                .order = settings_.order,
                .seed = settings_.seed,
                .symmetry = settings_.symmetry};
    }
};

class Heaviest final : public CliqueCutter {
public:
    using CliqueCutter::CliqueCutter;

    void search(const Cube& cube, Score bound, Finding& finding, run::Watch& watch) const override
    {
        const Part part = question_.part_under(cube, watch);
        const WeightedCliqueOptions options{
            .decide = decided(part, bound), .complement = question_.complement, .seed = settings_.seed};
        weighted::Solver solver(part.graph, part.weights, options, watch);
        solver.offer({}, bound - part.chosen_score); // as if it had been found
        solve(solver, part, finding);
    }

    bool prove(const Piece& piece, io::Sink& model_file, io::Sink& file, run::Watch& watch) const override
    {
        const Part part = question_.part_under(piece.cube, watch);
        const clique::Model model = write_model(part, piece.bound, is_compact(part), model_file, watch);
        const WeightedCliqueOptions options{
            .decide = model.at_least, .complement = question_.complement, .seed = settings_.seed};
        weighted::Solver solver(part.graph, part.weights, options, watch);
        solver.solve();
        expect_as_stated(!solver.incumbent().suffices());
        proof::ProofLog log(file, model.constraint_count(), settings_.verbose_proofs, watch);
        log.conclude(
            {proof::Conclusion::Kind::unsatisfiable},
            weighted::refute(model, solver, proof::ConstraintId{model.constraint_count()}, log, watch));
        return model.compact;
    }
};

class Counted final : public CliqueCutter {
public:
    using CliqueCutter::CliqueCutter;

    void search(const Cube& cube, Score bound, Finding& finding, run::Watch& watch) const override
    {
        const Part part = question_.part_under(cube, watch);
        const CliqueCountOptions options = options_for(part, bound);
        maximal::Counter counter(options, watch);
        counter.count_part(part.graph, part.excluded);
        finding.nodes = counter.nodes();
        finding.counts = counts_of(part, counter);
    }

    bool prove(const Piece& piece, io::Sink& model_file, io::Sink& file, run::Watch& watch) const override
    {
        const Part part = question_.part_under(piece.cube, watch);
        const CliqueCountOptions options = options_for(part, piece.bound);
        const clique::Model model = write_model(
            part, piece.bound, maximal::counts_in_compact_model(part.graph, options), model_file, watch);
        maximal::Counter counter(options, watch);
        counter.count_part(part.graph, part.excluded);
        expect_as_stated(counts_of(part, counter) == piece.counts);
        proof::ProofLog log(file, model.constraint_count(), settings_.verbose_proofs, watch);
        maximal::CountProof proof(model, log, watch);
        counter.refute(proof);
        using Kind = proof::Conclusion::Kind;
        log.conclude({piece.counts.empty() ? Kind::unsatisfiable : Kind::satisfiable}, proof.finish());
        return model.compact;
    }

private:
    [[nodiscard]] CliqueCountOptions options_for(const Part& part, Score bound) const
    {
        return {.kind = question_.shown.clique_count->kind,
                .min_size = part.need(bound),
                .model = settings_.model};
    }

    static Counts counts_of(const Part& part, const maximal::Counter& counter)
    {
        Counts counts = counter.sizes();
        counts.insert(counts.begin(), counts.empty() ? 0 : part.chosen.size(), 0);
        return counts;
    }
};

} // namespace

std::unique_ptr<Cutter> clique_cutter(const CliqueQuestion& question, const Settings& settings)
{
    if (question.counts)
        return std::make_unique<Counted>(question, settings);
    if (question.is_weighted)
        return std::make_unique<Heaviest>(question, settings);
    return std::make_unique<Largest>(question, settings);
}

} // namespace gss::pieces
