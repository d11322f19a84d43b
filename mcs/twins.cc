#include "mcs/twins.hh"

#include "gss/run/random.hh"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>
#include <unordered_map>

namespace gss::mcs {

namespace {

std::uint64_t hash_of(Link link)
{
    return run::Random(run::Random(link.kind).next() + link.item).next();
}

bool are_twins(const Items& items, Item one, Item other)
{
    std::vector<Link> swapped = items.links[one];
    std::vector<Link> expected = items.links[other];
    for (Link& link : swapped)
        link.item = link.item == other ? one : link.item;
    std::ranges::sort(swapped);
    std::ranges::sort(expected);
    return items[one].colour == items[other].colour && swapped == expected;
}

} // namespace

std::vector<Item> twin_vertices(const Items& items, run::Watch& watch)
{
    std::vector<Item> first_twins(items.size());
    std::vector<std::uint64_t> hashes(items.size());
    std::unordered_map<std::uint64_t, Item> by_hash(items.size());
    for (Item v = 0; v < items.size(); ++v) {
        hashes[v] = hash_of({0, items[v].colour});
        for (const Link link : items.links[v])
            hashes[v] += hash_of(link);
        watch.spend(100 * static_cast<run::Work>(1 + items.links[v].size()));

        // Twins that are not adjacent have the same links. Adjacent ones differ in their links to each other.
        Item twin = by_hash.try_emplace(hashes[v], v).first->second;
        for (const Link link : items.links[v])
            if (link.item < v && hashes[v] - hash_of(link) == hashes[link.item] - hash_of({link.kind, v}))
                twin = link.item;
        first_twins[v] = twin != v && are_twins(items, v, twin) ? first_twins[twin] : v;
    }
    return first_twins;
}

std::vector<Item> twin_edges(const Items& items, run::Watch& watch)
{
    std::vector<Item> first_twins(items.size());
    std::iota(first_twins.begin(), first_twins.end(), 0);
    for (Vertex centre = 0; centre < items.links.size(); ++centre) {
        std::map<std::tuple<std::uint64_t, std::uint32_t>, Item> firsts;
        for (const auto [kind, item] : items.links[centre]) {
            const Edge ends = items[item].ends;
            const Vertex tip = ends.from == centre ? ends.to : ends.from;
            if (items.links[centre].size() > 1 && items.links[tip].size() == 1)
                first_twins[item] = firsts.try_emplace({kind, items[item].colour}, item).first->second;
            watch.spend(20);
        }
    }
    return first_twins;
}

} // namespace gss::mcs
