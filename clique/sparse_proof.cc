#include "clique/sparse_proof.hh"

#include "clique/refutation.hh"

#include <array>

namespace gss::clique {

using proof::ConstraintId;

SparseProof::SparseProof(const Model& model, proof::ProofLog& log, run::Watch& watch)
    : model_(model), log_(log), watch_(watch), peeling_(peel_all(model.graph, 0, watch)),
      exclusions_(model.graph.vertex_count())
{
}

ConstraintId SparseProof::refute(ConstraintId demand, Solver& solver)
{
    const std::size_t first = peel(demand, static_cast<std::size_t>(solver.incumbent().to_beat()));
    if (first < peeling_.order.size()) {
        CoreNonEdges non_edges(model_, peeling_.place, exclusions_, log_);
        io::Discard nowhere;
        proof::ProofLog rehearsal(nowhere, model_.constraint_count(), false, watch_);
        search_core(first, solver, non_edges, rehearsal);
        log_.comment("the non-edges that the search in the core needs");
        non_edges.end_rehearsal();
        search_core(first, solver, non_edges, log_);
    }
    return contradict(demand);
}

std::size_t SparseProof::degree_bound() const
{
    return peeling_.order.empty() ? 0 : peeling_.most_neighbours + 1;
}

ConstraintId SparseProof::prove_degree_bound()
{
    std::vector<proof::Literal> left_out;
    left_out.reserve(peeling_.order.size());
    for (Vertex v = 0; v < model_.graph.vertex_count(); ++v)
        left_out.push_back(is_false(variable_of(v)));
    const ConstraintId demand = log_.suppose_fewer_than(left_out.size() - degree_bound(), left_out);
    peel(demand, degree_bound());
    return log_.end_supposition(contradict(demand));
}

std::size_t SparseProof::peel(ConstraintId demand, std::size_t needed)
{
    log_.comment("vertices that have too few neighbours left");
    least_size_ = log_.derive(line_.push(demand).add(Model::size_constraint));
    std::size_t at = 0;
    for (; at < peeling_.order.size(); ++at) {
        peeling_.find_later_neighbours(model_.graph, at, later_, watch_);
        if (later_.size() >= needed)
            break;
        exclude_by_degree(at, log_);
    }
    return at;
}

void SparseProof::search_core(std::size_t first, Solver& solver, CoreNonEdges& non_edges,
                              proof::ProofLog& log)
{
    const int needed = solver.incumbent().to_beat();
    solver.expect_parts(peeling_.most_neighbours);
    Refutation refutation(non_edges, log, ConstraintId::none, needed - 1);
    for (std::size_t at = first; at < peeling_.order.size(); ++at) {
        const Vertex v = peeling_.order[at];
        peeling_.find_later_neighbours(model_.graph, at, later_, watch_);
        if (static_cast<int>(later_.size()) < needed) {
            exclude_by_degree(at, log);
            continue;
        }
        push_demand_around(at, line_);
        const ConstraintId demand = log.derive(line_.saturate());
        refutation.restart(demand, std::array{is_false(variable_of(v))});
        solver.refute_part({.candidates = later_, .chosen = {&v, 1}}, refutation);
        const ConstraintId shortfall = refutation.finish();
        exclusions_[v] = log.derive(line_.push(shortfall).saturate().divide(model_.largest_size()));
        log.retire(demand);
        log.retire(shortfall);
        log.sweep();
    }
}

/// If the vertex at that place is chosen, then enough of its later neighbours are.
void SparseProof::push_demand_around(std::size_t at, proof::Derivation& line)
{
    const Vertex v = peeling_.order[at];
    proof::Sum sum(line);
    sum.add(Model::neighbours_constraint(v));
    sum.add(least_size_);
    for (const Vertex u : model_.graph.neighbours(v))
        if (peeling_.place[u] < at)
            sum.add(exclusions_[u]);
    sum.finish();
}

void SparseProof::exclude_by_degree(std::size_t at, proof::ProofLog& log)
{
    push_demand_around(at, line_);
    for (const Vertex u : later_)
        line_.weaken(variable_of(u));
    exclusions_[peeling_.order[at]] = log.derive(line_.divide(model_.largest_size()));
}

ConstraintId SparseProof::contradict(ConstraintId demand)
{
    log_.comment("no vertex is left");
    proof::Sum sum(line_);
    sum.add(demand);
    for (const ConstraintId exclusion : exclusions_)
        sum.add(exclusion);
    sum.finish();
    return log_.derive(line_);
}

} // namespace gss::clique
