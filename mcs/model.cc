#include "mcs/model.hh"

#include <algorithm>
#include <map>
#include <string_view>
#include <tuple>

namespace gss::mcs {

using proof::Literal;

namespace {

/// The label of an arc, if there is one.
using Arc = std::optional<std::string_view>;

Arc arc_between(const Graph& graph, Vertex from, Vertex to)
{
    return graph.has_edge(from, to) ? Arc(graph.edge_label(from, to)) : Arc();
}

/// How each vertex stands to some vertex: the arcs from and to that one.
using Relations = std::vector<std::pair<Arc, Arc>>;

Relations relations_to(const Graph& graph, Vertex v)
{
    Relations relations;
    for (Vertex u = 0; u < graph.vertex_count(); ++u)
        relations.emplace_back(arc_between(graph, v, u), arc_between(graph, u, v));
    return relations;
}

/// If a goes to u, then each other b is null, or goes to a v that is to u as b is to a.
void write_rules(const Table& table, const Table::Choice& choice, const Relations& to_a,
                 const Relations& to_u, proof::ModelWriter& writer)
{
    std::vector<Literal> clause;
    for (const bool adjacent : {true, false})
        for (Vertex b = 0; b < to_a.size(); ++b) {
            if (b == choice.row || (to_a[b].first || to_a[b].second) != adjacent)
                continue;
            clause = {is_false(choice.variable), is_true(table.null(b))};
            for (const std::uint32_t other : table.rows[b].choices)
                if (to_u[table.choices[other].column] == to_a[b])
                    clause.push_back(is_true(table.choices[other].variable));
            writer.at_least(1, clause);
        }
}

std::vector<Edge> edges_to_map(const Instance& instance, const Graph& graph)
{
    return instance.edges ? edges_of(graph, instance.directed()) : std::vector<Edge>();
}

/// For each vertex, the places of the edges that it is an end of.
std::vector<std::vector<std::uint32_t>> edges_at_vertices(const Graph& graph, const std::vector<Edge>& edges)
{
    std::vector<std::vector<std::uint32_t>> at(graph.vertex_count());
    for (std::uint32_t e = 0; e < edges.size(); ++e) {
        at[edges[e].from].push_back(e);
        if (edges[e].to != edges[e].from)
            at[edges[e].to].push_back(e);
    }
    return at;
}

} // namespace

Model::Model(Instance instance, run::Watch& watch)
    : instance_(std::move(instance)),
      edge_lists_{edges_to_map(instance_, instance_.first), edges_to_map(instance_, instance_.second)},
      vertices_('x', instance_.first.vertex_count(), instance_.second.vertex_count()),
      edges_('y', edge_lists_[0].size(), edge_lists_[1].size())
{
    add_vertex_choices(watch);
    add_edge_choices(watch);
    if (instance_.connected)
        find_neighbours(watch);
}

void Model::write(const Demand& demand, proof::ModelWriter& writer)
{
    if (!demand.at_least)
        writer.minimise(items().nulls(true));
    completion_.clear();
    vertices_.write(writer);
    if (instance_.edges)
        write_common_edges(writer);
    else
        write_adjacency(writer);
    const std::uint64_t before = writer.constraint_count();
    connection_.write(items(), demand.counted, writer);
    for (std::uint64_t id = before + 1; demand.counted && id <= writer.constraint_count(); ++id)
        completion_.push_back(proof::ConstraintId{id});
    if (!cube_.empty())
        cube_constraint_ = writer.at_least(cube_.size(), cube_);
    if (demand.at_least)
        writer.at_least(std::min(*demand.at_least, items().rows.size() + 1), items().nulls(false));
}

std::vector<Literal> Model::assignment_for(const Mapping& mapping) const
{
    const std::vector<Vertex> images = images_under(instance_, mapping);
    const auto is_made = [&](const Table::Choice* choice) { return images[choice->row] == choice->column; };
    std::vector<Literal> assignment;
    std::vector<bool> is_mapped;
    const auto assign = [&](const Table& table, const auto& holds) {
        is_mapped.assign(table.rows.size(), false);
        for (const Table::Choice& choice : table.choices) {
            assignment.push_back({choice.variable, !holds(&choice)});
            if (!assignment.back().negated)
                is_mapped[choice.row] = true;
        }
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            assignment.push_back({table.null(row), is_mapped[row]});
    };
    assign(vertices_, is_made);
    if (instance_.edges)
        assign(edges_,
               [&](const Table::Choice* choice) { return std::ranges::all_of(ends_of(*choice), is_made); });
    connection_.assign(is_mapped, assignment);
    return assignment;
}

Mapping Model::mapping_in(std::span<const Literal> assignment) const
{
    Mapping mapping;
    for (std::size_t i = 0; i < vertices_.choices.size(); ++i)
        if (!assignment[i].negated)
            mapping.emplace_back(vertices_.choices[i].row, vertices_.choices[i].column);
    return mapping;
}

std::vector<const Table::Choice*> Model::ends_of(const Table::Choice& choice) const
{
    const Edge edge = edge_lists_[0][choice.row];
    const Edge image = edge_lists_[1][choice.column];
    std::vector ends{vertices_.find(edge.from, choice.reversed ? image.to : image.from)};
    if (edge.to != edge.from)
        ends.push_back(vertices_.find(edge.to, choice.reversed ? image.from : image.to));
    return ends;
}

void Model::add_vertex_choices(run::Watch& watch)
{
    std::map<std::string_view, std::vector<Vertex>> by_label;
    for (Vertex u = 0; u < instance_.second.vertex_count(); ++u)
        by_label[instance_.second.vertex_label(u)].push_back(u);
    for (Vertex a = 0; a < instance_.first.vertex_count(); ++a)
        for (const Vertex u : by_label[instance_.first.vertex_label(a)]) {
            vertices_.add(a, u, false, proof::table_variable('x', a, u));
            watch.spend(20);
        }
}

void Model::add_edge_choices(run::Watch& watch)
{
    const auto labels_of = [](const Graph& graph, Edge edge) {
        return std::tuple{graph.vertex_label(edge.from), graph.edge_label(edge.from, edge.to),
                          graph.vertex_label(edge.to), edge.from == edge.to};
    };
    std::map<decltype(labels_of(instance_.first, {})), std::vector<std::pair<std::uint32_t, bool>>> by_labels;
    for (std::uint32_t f = 0; f < edge_lists_[1].size(); ++f) {
        const auto [u, v] = edge_lists_[1][f];
        by_labels[labels_of(instance_.second, {u, v})].emplace_back(f, false);
        if (!instance_.directed() && u != v)
            by_labels[labels_of(instance_.second, {v, u})].emplace_back(f, true);
    }
    for (std::uint32_t e = 0; e < edge_lists_[0].size(); ++e)
        for (const auto& [f, reversed] : by_labels[labels_of(instance_.first, edge_lists_[0][e])]) {
            edges_.add(e, f, reversed, proof::table_variable(reversed ? 'z' : 'y', e, f));
            watch.spend(20);
        }
}

void Model::find_neighbours(run::Watch& watch)
{
    auto& neighbours = connection_.neighbours;
    neighbours.resize(items().rows.size());
    if (instance_.edges) {
        for (const auto& edges : edges_at_vertices(instance_.first, edge_lists_[0]))
            for (const std::uint32_t e : edges)
                neighbours[e].insert(neighbours[e].end(), edges.begin(), edges.end());
    }
    else
        for (const auto [a, b] : edges_of(instance_.first, true)) {
            neighbours[a].push_back(b);
            neighbours[b].push_back(a);
        }
    for (std::uint32_t row = 0; row < neighbours.size(); ++row) {
        std::erase(neighbours[row], row);
        std::ranges::sort(neighbours[row]);
        neighbours[row].erase(std::unique(neighbours[row].begin(), neighbours[row].end()),
                              neighbours[row].end());
        watch.spend(50 * static_cast<run::Work>(1 + neighbours[row].size()));
    }
    connection_.layers = static_cast<std::uint32_t>(std::min(items().rows.size(), items().columns.size()));
}

/// Those that the cube denies, or that clash with one that it makes. Their rules say nothing, and are left
/// out.
std::vector<bool> Model::dead_choices() const
{
    std::vector<bool> is_dead(vertices_.choices.size());
    for (const Literal literal : cube_) {
        const Table::Choice& own = *vertices_.find(literal.variable);
        if (literal.negated) {
            is_dead[static_cast<std::size_t>(&own - vertices_.choices.data())] = true;
            continue;
        }
        const auto to_a = relations_to(instance_.first, own.row);
        const auto to_u = relations_to(instance_.second, own.column);
        for (std::size_t place = 0; place < is_dead.size(); ++place)
            if (const Table::Choice& other = vertices_.choices[place];
                &other != &own &&
                (other.row == own.row || other.column == own.column || to_a[other.row] != to_u[other.column]))
                is_dead[place] = true;
    }
    return is_dead;
}

void Model::write_adjacency(proof::ModelWriter& writer)
{
    const std::vector<bool> is_dead = dead_choices();
    for (Vertex u = 0; u < vertices_.columns.size(); ++u) {
        if (vertices_.columns[u].choices.empty())
            continue;
        const auto to_u = relations_to(instance_.second, u);
        for (const std::uint32_t place : vertices_.columns[u].choices) {
            if (is_dead[place])
                continue;
            Table::Choice& choice = vertices_.choices[place];
            const Vertex a = choice.row;
            const auto to_a = relations_to(instance_.first, a);
            choice.first_rule = proof::ConstraintId{writer.constraint_count() + 1};
            choice.forbidden = to_a[a] != to_u[u];
            choice.rule_count = choice.forbidden ? 1 : instance_.first.vertex_count() - 1;
            if (choice.forbidden)
                writer.at_least_one({is_false(choice.variable)});
            else
                write_rules(vertices_, choice, to_a, to_u, writer);
        }
    }
}

/// An edge goes to another exactly if its ends do, and a mapped vertex is an end of a mapped edge.
void Model::write_common_edges(proof::ModelWriter& writer)
{
    edges_.write(writer);
    for (Table::Choice& choice : edges_.choices) {
        choice.first_rule = proof::ConstraintId{writer.constraint_count() + 1};
        std::vector converse{is_true(choice.variable)};
        for (const Table::Choice* end : ends_of(choice)) {
            writer.at_least_one({is_false(choice.variable), is_true(end->variable)});
            converse.push_back(is_false(end->variable));
        }
        writer.at_least(1, converse);
        choice.rule_count = static_cast<std::uint32_t>(converse.size());
    }
    const auto edges_at = edges_at_vertices(instance_.first, edge_lists_[0]);
    for (Vertex a = 0; a < edges_at.size(); ++a) {
        std::vector clause{is_true(vertices_.null(a))};
        for (const std::uint32_t e : edges_at[a])
            clause.push_back(is_false(edges_.null(e)));
        completion_.push_back(writer.at_least(1, clause));
        completion_.push_back(vertices_.rows[a].at_most_one);
    }
}

} // namespace gss::mcs
