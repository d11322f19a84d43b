#include "mcs/exclusions.hh"

#include <array>

namespace gss::mcs {

using proof::ConstraintId;

ConstraintId Exclusions::of(const Table::Choice& choice)
{
    ConstraintId& lemma = lemmas_[encoding_.place(choice)];
    if (lemma == ConstraintId::none)
        lemma = encoding_.problem().edges ? derive_for_edge(choice) : derive_for_vertex(choice);
    return lemma;
}

/// Each other row takes one of the choices that the rules leave it, and only one, so it takes no other.
ConstraintId Exclusions::derive_for_vertex(const Table::Choice& choice)
{
    const Table& table = encoding_.table();
    if (one_in_each_row_ == ConstraintId::none) {
        proof::Sum rows(line_);
        for (const Table::Line& row : table.rows)
            rows.add(row.at_most_one);
        rows.finish();
        one_in_each_row_ = log_.derive(line_);
    }
    proof::Sum rules(line_);
    rules.add(table.columns[choice.column].at_most_one);
    for (std::uint32_t i = 0; i < choice.rule_count; ++i)
        rules.add(choice.rule(i));
    rules.finish();
    return log_.derive(line_.add(one_in_each_row_));
}

/// The choice maps its ends, which rules out other choices of vertices, and those rule out choices of edges.
/// The lemma also states where the ends go.
ConstraintId Exclusions::derive_for_edge(const Table::Choice& choice)
{
    const Model& model = encoding_.model();
    const Table& edges = model.items();
    std::vector consequences{is_false(edges.null(choice.row))};
    std::vector hints{edges.rows[choice.row].at_most_one};
    std::uint32_t rule = 0;
    for (const Table::Choice* end : model.ends_of(choice)) {
        consequences.push_back(is_true(end->variable));
        hints.insert(hints.end(), {choice.rule(rule++), model.vertices().rows[end->row].at_most_one,
                                   model.vertices().columns[end->column].at_most_one});
    }

    const Problem& problem = encoding_.problem();
    const Problem::Ends own = problem.ends_of(encoding_.pair(choice));
    for (const Table::Choice& other : edges.choices)
        if (const auto clash = own.first_clash_in(problem.ends_of(encoding_.pair(other)))) {
            consequences.push_back(is_false(other.variable));
            hints.push_back(other.rule(*clash));
        }
    log_.spend(20 * static_cast<run::Work>(edges.choices.size()));
    return log_.propagate_all(std::array{is_false(choice.variable)}, consequences, hints);
}

} // namespace gss::mcs
