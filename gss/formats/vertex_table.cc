#include "gss/formats/vertex_table.hh"

#include "gss/formats/words.hh"
#include "gss/io/pages.hh"

#include <algorithm>
#include <bit>
#include <cstring>
#include <numeric>

namespace gss::formats {

namespace {

constexpr std::uint64_t hashed_key = std::uint64_t{1} << 63;

/// Never 0.
std::uint64_t key_of(std::string_view name)
{
    if (name.size() >= sizeof(std::uint64_t))
        return std::hash<std::string_view>{}(name) | hashed_key;
    std::uint64_t key = 1;
    for (const char c : name)
        key = key << 8 | static_cast<unsigned char>(c);
    return key;
}

template <class Item>
void move_items(std::vector<Item>& items, std::span<const Vertex> places, Vertex count, const Item& missing)
{
    if (items.empty())
        return;
    std::vector<Item> moved(count, missing);
    for (std::size_t v = 0; v < items.size(); ++v)
        if (items[v] != missing)
            moved[places[v]] = std::move(items[v]);
    items = std::move(moved);
}

/// A range of numbers is kept as its first.
void simplify_numbers(GraphParts& parts)
{
    const std::vector<Vertex>& numbers = parts.numbers;
    if (!numbers.empty() && std::ranges::is_sorted(numbers) &&
        numbers.back() - numbers[0] == numbers.size() - 1) {
        parts.first_number = numbers[0];
        parts.numbers = std::vector<Vertex>();
    }
}

template <class Place>
void replace_ends(GraphParts& parts, Input& input, const Place& place_of)
{
    for (Edge& edge : parts.edges) {
        edge = {place_of(edge.from), place_of(edge.to)};
        input.spend(4);
    }
}

/// A bit for each number, with a count of the bits before each word, stays in the cache where a table would
/// not.
void rank_numbers(GraphParts& parts, Vertex highest, Input& input)
{
    std::vector<std::uint64_t> present(highest / 64 + 1);
    for (const Edge edge : parts.edges) {
        for (const Vertex number : {edge.from, edge.to})
            present[number / 64] |= std::uint64_t{1} << number % 64;
        input.spend(2);
    }
    std::vector<Vertex> before;
    for (std::size_t word = 0; word < present.size(); ++word) {
        before.push_back(static_cast<Vertex>(parts.numbers.size()));
        for (std::uint64_t bits = present[word]; bits != 0; bits &= bits - 1)
            parts.numbers.push_back(static_cast<Vertex>(64 * word + std::countr_zero(bits)));
    }
    const Vertex lowest = parts.numbers[0];
    if (highest - lowest >= parts.numbers.size())
        replace_ends(parts, input, [&](Vertex number) {
            const std::uint64_t below = present[number / 64] & ((std::uint64_t{1} << number % 64) - 1);
            return before[number / 64] + static_cast<Vertex>(std::popcount(below));
        });
    else if (lowest > 0)
        replace_ends(parts, input, [&](Vertex number) { return number - lowest; });
}

void place_numbers_as_met(GraphParts& parts, Vertex highest, Input& input)
{
    std::vector<Vertex> after_place;
    io::reserve_large(after_place, std::size_t{highest} + 1);
    after_place.resize(std::size_t{highest} + 1);
    replace_ends(parts, input, [&](Vertex number) {
        if (after_place[number] == 0) {
            parts.numbers.push_back(number);
            after_place[number] = static_cast<Vertex>(parts.numbers.size());
        }
        return after_place[number] - 1;
    });
}

} // namespace

Vertex VertexTable::operator[](std::string_view name)
{
    if (2 * std::size_t{parts_.vertices} >= slots_.size())
        grow();
    const std::uint64_t key = key_of(name);
    for (std::size_t at = scrambled(key);; ++at) {
        Slot& slot = slots_[at & (slots_.size() - 1)];
        if (slot.key == key && (key < hashed_key || parts_.names[slot.vertex] == name))
            return slot.vertex;
        if (slot.key == 0) {
            Reading::check_vertices(parts_.vertices + 1);
            parts_.names.emplace_back(name);
            slot = {key, parts_.vertices++};
            return slot.vertex;
        }
    }
}

void VertexTable::grow()
{
    std::vector<Slot> larger;
    const std::size_t size = std::max<std::size_t>(64, 2 * slots_.size());
    io::reserve_large(larger, size);
    larger.resize(size);
    for (const Slot& slot : slots_)
        if (slot.key != 0) {
            std::size_t at = scrambled(slot.key);
            while (larger[at & (size - 1)].key != 0)
                ++at;
            larger[at & (size - 1)] = slot;
        }
    slots_ = std::move(larger);
}

std::optional<Vertex> plain_number(std::string_view name)
{
    const bool is_plain = !name.empty() && is_digit(name[0]) && (name[0] != '0' || name.size() == 1);
    return is_plain ? number_in<Vertex>(name) : std::nullopt;
}

bool close_gaps(GraphParts& parts, VertexOrder order, Input& input)
{
    Vertex highest = 0;
    for (const Edge edge : parts.edges)
        highest = std::max({highest, edge.from, edge.to});
    // Either table then takes up to 16 bytes an edge.
    const std::uint64_t numbers_per_edge = order == VertexOrder::by_number ? 80 : 4;
    if (parts.edges.empty() || highest > numbers_per_edge * parts.edges.size())
        return false;
    (order == VertexOrder::by_number ? rank_numbers : place_numbers_as_met)(parts, highest, input);
    Reading::check_vertices(parts.numbers.size());
    parts.vertices = static_cast<Vertex>(parts.numbers.size());
    simplify_numbers(parts);
    return true;
}

void number_names(GraphParts& parts, VertexOrder order)
{
    if (!std::ranges::all_of(parts.names,
                             [](const std::string& name) { return plain_number(name).has_value(); }))
        return;
    for (const std::string& name : parts.names)
        parts.numbers.push_back(*plain_number(name));
    parts.names = std::vector<std::string>();
    if (order == VertexOrder::by_number && !std::ranges::is_sorted(parts.numbers)) {
        std::vector<std::uint64_t> sorted;
        for (Vertex v = 0; v < parts.vertices; ++v)
            sorted.push_back(std::uint64_t{parts.numbers[v]} << 32 | v);
        std::ranges::sort(sorted);
        std::vector<Vertex> places(parts.vertices);
        for (Vertex place = 0; place < parts.vertices; ++place)
            places[static_cast<Vertex>(sorted[place])] = place;
        move_vertices(parts, places, parts.vertices);
    }
    simplify_numbers(parts);
}

void move_vertices(GraphParts& parts, std::span<const Vertex> places, Vertex count)
{
    for (Edge& edge : parts.edges)
        edge = {places[edge.from], places[edge.to]};
    move_items(parts.names, places, count, {});
    move_items(parts.numbers, places, count, {});
    move_items(parts.vertex_labels, places, count, {});
    move_items(parts.weights, places, count, std::int64_t{1});
    parts.vertices = count;
}

} // namespace gss::formats
