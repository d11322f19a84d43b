#include "mcs/connection.hh"

#include <algorithm>

namespace gss::mcs {

namespace {

void write_determination(const Connection& connection, const Table& table, proof::ModelWriter& writer)
{
    const auto rows = static_cast<std::uint32_t>(table.rows.size());
    std::vector<proof::Literal> earlier_mapped;
    for (std::uint32_t a = 0; a < rows; ++a) {
        std::vector clause{is_true(table.null(a)), is_true(Connection::within(a, 0))};
        clause.insert(clause.end(), earlier_mapped.begin(), earlier_mapped.end());
        writer.at_least(1, clause);
        earlier_mapped.push_back(is_false(table.null(a)));
    }
    for (std::uint32_t k = 1; k < connection.layers; ++k)
        for (std::uint32_t a = 0; a < rows; ++a) {
            const proof::Literal near = is_true(Connection::within(a, k));
            writer.at_least_one({is_false(Connection::within(a, k - 1)), near});
            for (const std::uint32_t b : connection.neighbours[a])
                writer.at_least_one({is_false(Connection::within(b, k - 1)), is_true(table.null(a)), near});
        }
}

} // namespace

void Connection::write(const Table& table, bool determined, proof::ModelWriter& writer)
{
    if (layers == 0)
        return;
    const auto rows = static_cast<std::uint32_t>(table.rows.size());
    std::vector<proof::Literal> literals;
    for (std::uint32_t a = 0; a < rows; ++a)
        literals.push_back(is_false(within(a, 0)));
    one_root = writer.at_least(rows - 1, literals);

    rules.assign(layers, std::vector<Rules>(rows));
    for (std::uint32_t k = 0; k < layers; ++k)
        for (std::uint32_t a = 0; a < rows; ++a) {
            rules[k][a].needs_mapping =
                writer.at_least_one({is_false(within(a, k)), is_false(table.null(a))});
            if (k == 0)
                continue;
            literals = {is_false(within(a, k)), is_true(within(a, k - 1))};
            for (const std::uint32_t b : neighbours[a])
                literals.push_back(is_true(within(b, k - 1)));
            rules[k][a].needs_neighbour = writer.at_least(1, literals);
        }

    is_reached.clear();
    for (std::uint32_t a = 0; a < rows; ++a)
        is_reached.push_back(writer.at_least_one({is_true(table.null(a)), is_true(within(a, layers - 1))}));
    if (determined)
        write_determination(*this, table, writer);
}

void Connection::assign(const std::vector<bool>& is_mapped, std::vector<proof::Literal>& assignment) const
{
    std::vector<bool> near(is_mapped.size());
    if (const auto root = std::find(is_mapped.begin(), is_mapped.end(), true); root != is_mapped.end())
        near[static_cast<std::size_t>(root - is_mapped.begin())] = true;
    for (std::uint32_t k = 0; k < layers; ++k) {
        std::vector<bool> next = near;
        for (std::uint32_t a = 0; a < near.size(); ++a) {
            assignment.push_back({within(a, k), !near[a]});
            if (near[a])
                for (const std::uint32_t b : neighbours[a])
                    next[b] = is_mapped[b];
        }
        near = std::move(next);
    }
}

} // namespace gss::mcs
