#include "mcs/cuts.hh"

#include <algorithm>

namespace gss::mcs {

using proof::ConstraintId;

void Cuts::explain(const std::vector<bool>& inside, std::uint32_t mapped, std::vector<ConstraintId>& hints)
{
    inside_.clear();
    border_.clear();
    beyond_.clear();
    for (std::uint32_t row = 0; row < inside.size(); ++row) {
        const bool touches = std::ranges::any_of(model_.connection().neighbours[row],
                                                 [&](std::uint32_t b) { return inside[b]; });
        (inside[row] ? inside_ : touches ? border_ : beyond_).push_back(row);
    }

    std::vector<bool> key = inside;
    for (std::uint32_t rest = mapped; rest != 0; rest /= 2)
        key.push_back(rest % 2 == 1);
    ConstraintId& lemma = lemmas_[key];
    if (lemma == ConstraintId::none)
        lemma = derive(mapped);

    for (const std::uint32_t row : border_)
        hints.push_back(model_.items().rows[row].at_least_one);
    hints.push_back(lemma);
    for (const std::uint32_t row : beyond_)
        hints.push_back(model_.items().rows[row].at_most_one);
}

void Cuts::thin_out(std::span<const ConstraintId> hints)
{
    constexpr std::size_t most_lemmas = 1 << 16;
    if (lemmas_.size() < most_lemmas)
        return;
    std::vector<ConstraintId> unused;
    std::erase_if(lemmas_, [&](const auto& entry) {
        const bool is_unused = std::ranges::find(hints, entry.second) == hints.end();
        if (is_unused)
            unused.push_back(entry.second);
        return is_unused;
    });
    std::ranges::sort(unused);
    for (const ConstraintId lemma : unused)
        log_.retire(lemma);
}

/// No path crosses the border. So the root is inside, or else the mapped row would not be reached, and then
/// no row beyond is reached.
ConstraintId Cuts::derive(std::uint32_t mapped)
{
    const Table& table = model_.items();
    const Connection& connection = model_.connection();
    std::vector unless{is_true(table.null(mapped))};
    for (const std::uint32_t row : border_)
        unless.push_back(is_false(table.null(row)));

    std::vector clause = unless;
    for (const std::uint32_t row : inside_)
        clause.push_back(is_true(Connection::within(row, 0)));
    reasons_.clear();
    explain_unreached(inside_);
    const ConstraintId root_inside = log_.propagate(clause, reasons_);
    proof::Derivation line;
    const ConstraintId no_root_outside = log_.derive(line.push(root_inside).add(connection.one_root));

    std::vector<proof::Literal> nulls;
    nulls.reserve(beyond_.size());
    for (const std::uint32_t row : beyond_)
        nulls.push_back(is_true(table.null(row)));
    reasons_.assign(1, no_root_outside);
    explain_unreached(beyond_);
    log_.retire(root_inside);
    log_.retire(no_root_outside);
    return log_.propagate_all(unless, nulls, reasons_);
}

/// Layer by layer, if the root is not among these rows and the border is null.
void Cuts::explain_unreached(const std::vector<std::uint32_t>& rows)
{
    const Connection& connection = model_.connection();
    for (std::uint32_t k = 1; k < connection.layers; ++k) {
        for (const std::uint32_t row : border_)
            reasons_.push_back(connection.rules[k - 1][row].needs_mapping);
        for (const std::uint32_t row : rows)
            reasons_.push_back(connection.rules[k][row].needs_neighbour);
    }
    for (const std::uint32_t row : rows)
        reasons_.push_back(connection.is_reached[row]);
}

} // namespace gss::mcs
