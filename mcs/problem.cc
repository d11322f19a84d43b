#include "mcs/problem.hh"

#include "gss/graph/data.hh"
#include "mcs/twins.hh"

#include <algorithm>
#include <map>
#include <string_view>
#include <tuple>

namespace gss::mcs {

namespace {

/// Numbers things from 0, in the order in which they are first met.
template <class Key>
class Numbering {
public:
    std::uint32_t operator()(const Key& key) { return numbers_.try_emplace(key, size()).first->second; }
    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(numbers_.size()); }

private:
    std::map<Key, std::uint32_t> numbers_;
};

/// Makes the items of both graphs, with the same numbers for their labels and colours.
class ItemMaker {
public:
    ItemMaker(const Instance& instance, run::Watch& watch) : instance_(instance), watch_(watch) {}

    Items make(const Graph& graph)
    {
        Items items;
        items.links.resize(graph.vertex_count());
        for (Vertex v = 0; v < graph.vertex_count(); ++v) {
            items.labels.push_back(labels_(graph.vertex_label(v)));
            watch_.spend(element_work);
        }
        if (instance_.edges)
            add_edges(graph, items);
        else
            add_vertices(graph, items);
        measure_prominence(items);
        reorder(items, instance_.edges ? twin_edges(items, watch_) : twin_vertices(items, watch_));
        return items;
    }

    [[nodiscard]] std::uint32_t colours() const { return colours_.size(); }

private:
    static constexpr run::Work element_work = 100;

    /// 0 if there is no such arc.
    std::uint32_t arc(const Graph& graph, Vertex from, Vertex to)
    {
        return graph.has_edge(from, to) ? 1 + labels_(graph.edge_label(from, to)) : 0;
    }

    void add_vertices(const Graph& graph, Items& items)
    {
        for (Vertex v = 0; v < graph.vertex_count(); ++v) {
            items.records.push_back({v, {v, v}, colours_({items.labels[v], arc(graph, v, v)}), 0, false});
            for (const Vertex u : graph.neighbours(v)) {
                const std::uint64_t out = arc(graph, v, u);
                const std::uint64_t in = graph.directed() ? arc(graph, u, v) : out;
                if (u != v)
                    items.links[v].push_back({(out << 32) | in, u});
                if (in == 0)
                    items.links[u].push_back({out, v});
                watch_.spend(element_work);
            }
            watch_.spend(element_work);
        }
    }

    void add_edges(const Graph& graph, Items& items)
    {
        const std::vector<Edge> edges = edges_of(graph, instance_.directed());
        if (edges.size() >= no_item)
            throw InputError(about(graph.source(), "there are too many edges to map"));
        for (const Edge edge : edges) {
            std::array colour{items.labels[edge.from], items.labels[edge.to], arc(graph, edge.from, edge.to),
                              edge.from == edge.to ? 1U : 0U};
            if (!instance_.directed() && colour[0] > colour[1])
                std::swap(colour[0], colour[1]);
            items.links[edge.from].push_back({1, items.size()});
            if (edge.to != edge.from)
                items.links[edge.to].push_back({instance_.directed() ? 2U : 1U, items.size()});
            items.records.push_back({items.size(), edge, colours_(colour), 0, false});
            watch_.spend(element_work);
        }
    }

    void measure_prominence(Items& items)
    {
        const auto degree = [&](Items::Record record) {
            return items.links[record.ends.from].size() + items.links[record.ends.to].size();
        };
        std::vector<std::uint64_t> of_vertex;
        for (const std::vector<Link>& links : items.links) {
            std::uint64_t around = 0;
            for (const Link link : links)
                around += degree(items[link.item]);
            of_vertex.push_back((links.size() << 32) + std::min<std::uint64_t>(around, no_item / 2));
            watch_.spend(10 * static_cast<run::Work>(1 + links.size()));
        }
        for (Items::Record& record : items.records)
            record.prominence = of_vertex[record.ends.from] + of_vertex[record.ends.to];
    }

    /// By prominence, which twins share, and with twins next to each other.
    void reorder(Items& items, const std::vector<Item>& first_twins)
    {
        std::ranges::sort(items.records, [&](const Items::Record& one, const Items::Record& other) {
            watch_.spend(10);
            return std::tie(other.prominence, first_twins[one.origin], one.origin) <
                   std::tie(one.prominence, first_twins[other.origin], other.origin);
        });
        std::vector<Item> positions(items.size());
        for (Item item = 0; item < items.size(); ++item) {
            Items::Record& record = items.records[item];
            positions[record.origin] = item;
            record.follows_twin = first_twins[record.origin] != record.origin;
        }
        for (std::vector<Link>& links : items.links) {
            for (Link& link : links)
                link.item = positions[link.item];
            std::ranges::sort(links);
            watch_.spend(element_work * static_cast<run::Work>(1 + links.size()));
        }
    }

    const Instance& instance_;
    run::Watch& watch_;
    Numbering<std::string_view> labels_;
    Numbering<std::array<std::uint32_t, 4>> colours_;
};

} // namespace

Problem::Problem(const Instance& instance, run::Watch& watch)
    : connected(instance.connected), edges(instance.edges), directed(instance.directed())
{
    ItemMaker maker(instance, watch);
    sides = {maker.make(instance.first), maker.make(instance.second)};
    colours = maker.colours();
    for (const Items& items : sides)
        has_twins = has_twins || std::ranges::any_of(items.records, &Items::Record::follows_twin);
}

Mapping Problem::mapping_of(std::span<const Pair> pairs) const
{
    Mapping mapping;
    for (const Pair pair : pairs)
        for (const auto [a, u] : ends_of(pair))
            mapping.emplace_back(a, u);
    std::ranges::sort(mapping);
    mapping.erase(std::unique(mapping.begin(), mapping.end()), mapping.end());
    return mapping;
}

} // namespace gss::mcs
