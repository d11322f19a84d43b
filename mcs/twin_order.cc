#include "mcs/twin_order.hh"

namespace gss::mcs {

using proof::ConstraintId;
using proof::Variable;

namespace {

/// Pairs off the variables of two rows, or two columns. With `turned`, the two edges point opposite ways.
void swap_lines(const Table& table, Side side, std::uint32_t one, std::uint32_t other, bool turned,
                std::vector<std::pair<Variable, Variable>>& swaps)
{
    for (const std::uint32_t place : (side == left ? table.rows : table.columns)[one].choices) {
        const Table::Choice& choice = table.choices[place];
        const bool reversed = choice.reversed != turned;
        swaps.emplace_back(choice.variable, (side == left ? table.find(other, choice.column, reversed)
                                                          : table.find(choice.row, other, reversed))
                                                ->variable);
    }
    if (side == left)
        swaps.emplace_back(table.null(one), table.null(other));
}

} // namespace

TwinOrder::TwinOrder(const Encoding& encoding, proof::ProofLog& log) : encoding_(encoding), log_(log)
{
    for (const Side side : {left, right})
        lemmas_[side].resize(encoding.problem().sides[side].size());
    std::vector<proof::Term> terms;
    for (const Table::Choice& choice : encoding.table().choices) {
        const auto [a, u] = encoding.pair(choice).items;
        terms.push_back({weight(left, a) * weight(right, u), is_true(choice.variable)});
    }
    log.prefer_greater(terms);
}

ConstraintId TwinOrder::lemma(Side side, Item twin)
{
    ConstraintId& known = lemmas_[side][twin];
    if (known != ConstraintId::none)
        return known;
    std::vector<proof::Term> terms;
    std::uint64_t degree = 0;
    for (const Item item : {twin - 1, twin})
        for (const std::uint32_t place : encoding_.line(side, item).choices) {
            const Table::Choice& choice = encoding_.table().choices[place];
            terms.push_back({weight(opposite(side), encoding_.pair(choice).items[opposite(side)]),
                             {choice.variable, item == twin}});
            degree += item == twin ? terms.back().coefficient : 0;
        }
    return known = log_.break_symmetry(terms, degree, symmetry(side, twin));
}

/// The earlier twin has one partner at most, so the lighter ones cannot make up the weight between them.
ConstraintId TwinOrder::objection_to(Side side, Pair pair)
{
    proof::Derivation line;
    line.push(lemma(side, pair.items[side]));
    if (const std::uint64_t lighter = weight(opposite(side), pair.items[opposite(side)]) - 1; lighter > 0)
        line.push(encoding_.line(side, pair.items[side] - 1).at_most_one).multiply(lighter).add();
    return log_.derive(line);
}

std::vector<std::pair<Variable, Variable>> TwinOrder::symmetry(Side side, Item twin) const
{
    const Model& model = encoding_.model();
    const Items::Record& one = encoding_.problem().sides[side][twin - 1];
    const Items::Record& other = encoding_.problem().sides[side][twin];
    std::vector<std::pair<Variable, Variable>> swaps;
    bool turned = false;
    if (encoding_.problem().edges) {
        const auto starts_at_leaf = [&](Edge edge) {
            return encoding_.problem().sides[side].links[edge.from].size() == 1;
        };
        const auto leaf = [&](Edge edge) { return starts_at_leaf(edge) ? edge.from : edge.to; };
        swap_lines(model.vertices(), side, leaf(one.ends), leaf(other.ends), false, swaps);
        turned = starts_at_leaf(one.ends) != starts_at_leaf(other.ends);
    }
    swap_lines(model.items(), side, one.origin, other.origin, turned, swaps);
    for (std::uint32_t k = 0; side == left && k < model.connection().layers; ++k)
        swaps.emplace_back(Connection::within(one.origin, k), Connection::within(other.origin, k));
    return swaps;
}

} // namespace gss::mcs
