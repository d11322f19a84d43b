#include "pieces/cover.hh"

#include "gss/proof/checker.hh"
#include "gss/proof/model_check.hh"
#include "gss/proof/model_writer.hh"
#include "gss/proof/proof_log.hh"

#include <algorithm>
#include <numeric>

namespace gss::pieces {

namespace {

void write_denials(std::span<const Piece> pieces, io::Sink& sink, run::Watch& watch)
{
    proof::ModelWriter writer(sink, watch);
    for (const Piece& piece : pieces) {
        Cube clause = piece.cube;
        for (proof::Literal& literal : clause)
            literal.negated = !literal.negated;
        writer.at_least(1, clause);
    }
    writer.finish();
}

/// Places in `pieces`. The leaves of a subtree come together.
std::vector<std::size_t> in_tree_order(std::span<const Piece> pieces)
{
    std::vector<std::size_t> order(pieces.size());
    std::iota(order.begin(), order.end(), 0);
    const auto key = [](proof::Literal literal) { return std::pair{literal.variable, literal.negated}; };
    std::ranges::sort(order, [&](std::size_t i, std::size_t j) {
        return std::ranges::lexicographical_compare(pieces[i].cube, pieces[j].cube, {}, key, key);
    });
    return order;
}

} // namespace

/// The clauses of two siblings resolve to that of their parent.
void write_cover(std::span<const Piece> pieces, const proof::Paths& paths, run::Watch& watch)
{
    io::OutputFile model(paths.model);
    io::OutputFile file(paths.log);
    write_denials(pieces, model, watch);
    proof::ProofLog log(file, pieces.size(), false, watch);
    std::vector<std::pair<std::size_t, proof::ConstraintId>> open; // each with its depth
    for (const std::size_t i : in_tree_order(pieces)) {
        std::size_t depth = pieces[i].cube.size();
        proof::ConstraintId clause{i + 1};
        for (proof::Derivation line; !open.empty() && open.back().first == depth; open.pop_back(), --depth)
            clause = log.derive(line.push(clause).add(open.back().second).saturate());
        open.emplace_back(depth, clause);
    }
    log.conclude({proof::Conclusion::Kind::unsatisfiable}, open.at(0).second);
    model.commit();
    file.commit();
}

void check_cover(std::span<const Piece> pieces, const proof::Paths& paths, run::Watch& watch)
{
    proof::ModelCheck stored(paths.model);
    write_denials(pieces, stored, watch);
    stored.finish();
    proof::check_proof(paths, {proof::Conclusion::Kind::unsatisfiable}, watch);
}

/// In that order it is enough to compare neighbours.
bool are_disjoint(std::span<const Piece> pieces)
{
    const auto overlap = [&](std::size_t i, std::size_t j) {
        const auto [one, other] = std::ranges::mismatch(pieces[i].cube, pieces[j].cube);
        return one == pieces[i].cube.end() || other == pieces[j].cube.end() ||
               one->variable != other->variable;
    };
    const std::vector<std::size_t> order = in_tree_order(pieces);
    return std::ranges::adjacent_find(order, overlap) == order.end();
}

} // namespace gss::pieces
