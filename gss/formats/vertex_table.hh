#pragma once

#include "gss/formats/reading.hh"

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace gss::formats {

/// Gives vertices their places as their names turn up, and keeps the names in the reading's parts.
class VertexTable {
public:
    explicit VertexTable(Reading& reading) : parts_(reading.parts) {}

    Vertex operator[](std::string_view name);

private:
    /// A short name is its own key, so that looking it up touches one cache line.
    struct Slot {
        std::uint64_t key = 0;
        Vertex vertex = 0;
    };

    void grow();

    GraphParts& parts_;
    std::vector<Slot> slots_;
};

/// If the name is a number as we would print it, so that nothing is lost by keeping the number alone.
std::optional<Vertex> plain_number(std::string_view name);

enum class VertexOrder { by_number, as_met };

/// For parts whose edges hold the file's numbers, and which have no vertices yet. False, with nothing
/// changed, if the numbers are too sparse for a table.
bool close_gaps(GraphParts& parts, VertexOrder order, Input& input);

/// Turns names into numbers, if they all are.
void number_names(GraphParts& parts, VertexOrder order);

/// Moves each vertex v, with all that it has, to `places[v]`. Of several that meet, the last prevails.
void move_vertices(GraphParts& parts, std::span<const Vertex> places, Vertex count);

} // namespace gss::formats
